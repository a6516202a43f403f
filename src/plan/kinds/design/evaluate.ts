// Scores sites, bans and routes. It takes nothing else from the search, and checks that carriers would keep to them.
import { textAt } from '../../../network/texts';
import { closedLinks } from '../../../solve/design/bans';
import { Carriers } from '../../../solve/design/carriers';
import { openSites, siteOf, TIE, type Routes } from '../../../solve/design/problem';
import { wholeNetwork } from '../../../solve/design/subnetwork';
import { findTies } from '../../../solve/design/ties';
import type { Path } from '../../../solve/problem';
import { total } from '../../evaluate/outcome';
import type { CompiledDesign } from './compile';
import { byName, describeRoad, flowsOf, lineOf } from './describe';
import type { Design, DesignRoute, DesignTie } from './result';
import { worstRisk } from './worst-risk';

export interface Evaluation {
  design: Design & { value: number; valueWithBadTies: number };
  warnings: string[];
}

export function evaluateDesign(
  compiled: CompiledDesign,
  paths: Routes,
  bans: number[],
  geometry?: boolean,
): Evaluation {
  const { plan, network, problem, carrierCost } = compiled;
  const arcsOf = (path: Path): number[] => path.slice(0, -1).map((arc) => problem.linkOf[arc]);
  const nodeId = (node: number): string => textAt(network.nodeId, node);
  const courseOf = (path: Path, shipment: number): DesignTie['route'] => {
    const arcs = arcsOf(path);
    const nodes = [compiled.origins[shipment].node, ...arcs.map((arc) => network.head[arc])].map(nodeId);
    return { nodes, arcs, site: siteOf(problem, path), ...(geometry && { line: lineOf(network, arcs) }) };
  };

  const open = openSites(problem, paths);
  const siteCost = total(open.map((site) => plan.sites[site].cost));
  const driven = paths.map(arcsOf);
  const { nominal, worst, trucks, roads, isExact } = worstRisk(compiled, driven);
  const value = siteCost + plan.riskPrice * worst;
  const extraWith = (other: Routes): number => {
    const added = other === paths ? 0 : worstRisk(compiled, other.map(arcsOf)).worst - worst;
    return added > 1e-12 * worst ? plan.riskPrice * added : 0;
  };

  const carriers = new Carriers(problem, wholeNetwork(problem)).choose(closedLinks(problem, paths, []));
  const costsWithoutBans = paths.map((_, shipment) => carriers.cost(shipment));
  carriers.choose(closedLinks(problem, paths, bans));
  const routes = paths.map((path, shipment): DesignRoute => {
    const arcs = driven[shipment];
    if (carriers.undercuts(shipment, path) || arcs.some((arc) => bans.includes(arc))) {
      throw new Error(`The search gave shipment ${shipment + 1} a route that its carrier would not take.`);
    }
    const cost = total(arcs.map((arc) => carrierCost.values[arc]));
    const detour = cost - costsWithoutBans[shipment];
    const ways = arcs.map((arc) => textAt(network.roadId, network.arcRoad[arc]));
    return {
      value: trucks[shipment] * total(arcs.map((arc) => roads.get(arc)!.raised)),
      ...courseOf(path, shipment),
      ...(network.map && { ways: ways.filter((way, step) => way !== ways[step - 1]) }),
      risk: total(arcs.map((arc) => roads.get(arc)!.nominal)),
      carrierCost: cost,
      detour: detour > TIE * cost ? detour : 0,
      worstTrucks: trucks[shipment],
    };
  });

  const ties = findTies(problem, carriers, paths);
  const usual = plan.shipments.map((shipment) => shipment.trucks);
  const design = {
    value,
    open: open.map((site) => nodeId(compiled.sites[site].node)),
    bans,
    routes,
    siteCost,
    risk: { nominal, worst },
    carrierCost: total(routes.map((route, shipment) => usual[shipment] * route.carrierCost)),
    bannedRoads: bans.map((arc) => describeRoad(network, arc, geometry)).sort(byName),
    setbacks: [...roads]
      .filter(([, road]) => road.load * (road.raised - road.nominal) > 0)
      .map(([arc, road]) => ({
        ...describeRoad(network, arc, geometry),
        extra: road.load * (road.raised - road.nominal),
      }))
      .sort((a, b) => b.extra - a.extra),
    ties: ties.strays.map(({ shipment, route }) => ({
      shipment,
      route: courseOf(route, shipment),
      extra: extraWith(paths.with(shipment, route)),
    })),
    valueWithBadTies: value + extraWith(ties.worst),
    ...(geometry && { flows: flowsOf(network, driven, usual) }),
  };
  const warnings = [
    !isExact && 'The shipments can grow in too many ways to find the very worst. The worst risk is an upper bound.',
    !ties.isComplete &&
      'Carriers have too many equally cheap routes to try them all. Ties may cost more than is shown.',
  ];
  return { design, warnings: warnings.filter((warning) => warning !== false) };
}
