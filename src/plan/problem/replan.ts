// The routes that a plan starts from. A detour is a road off them that begins on one of them, or at the origin.
import { InputError } from '../../network/input-error';
import { indexOfText, textAt } from '../../network/texts';
import { stepsOf } from '../../roads/steps';
import type { Step } from '../../roads/trip';
import type { GivenRoutes } from '../../solve/problem';
import type { CompiledPlan } from '../compile/compiled-plan';

/** In the network's own numbers, so that roads which are now closed still count. */
interface Given {
  arcs: Set<number>;
  roads: Set<number>;
  nodes: Set<number>;
}

/** The plan's given routes on the arcs of its trip. */
export function givenRoutes(compiled: CompiledPlan): GivenRoutes {
  const { network, trip } = compiled;
  const given = givenOf(compiled);
  const follows = new Uint8Array(trip.arcOf.length);
  const detours = new Float64Array(trip.arcOf.length);
  trip.arcOf.forEach((networkArc, arc) => {
    if (networkArc < 0 || given.arcs.has(networkArc)) follows[arc] = 1;
    else if (given.nodes.has(network.tail[networkArc]) || trip.parts.has(arc))
      detours[arc] = Number(isDetour(compiled, given, stepsOf(trip, [arc])[0]));
  });
  return { follows, detours };
}

export function countDetours(compiled: CompiledPlan, steps: readonly Step[]): number {
  const given = givenOf(compiled);
  return steps.filter((step) => isDetour(compiled, given, step)).length;
}

function isDetour({ network }: CompiledPlan, given: Given, { arc, start, leg }: Step): boolean {
  if (given.arcs.has(arc)) return false;
  return start > 0 ? leg === 0 || given.roads.has(network.arcRoad[arc]) : given.nodes.has(network.tail[arc]);
}

const resolved = new WeakMap<CompiledPlan, Given>();

function givenOf(compiled: CompiledPlan): Given {
  let given = resolved.get(compiled);
  if (given) return given;
  const { network, plan, trip } = compiled;
  const routes = plan.replan!.routes.map((route, index) =>
    'arcs' in route
      ? routeOfArcs(compiled, route.arcs, `replan.routes[${index}].arcs`)
      : routeOfNodes(compiled, route.nodes, `replan.routes[${index}].nodes`),
  );
  const arcs = routes.flatMap((route) => route.arcs);
  given = {
    arcs: new Set(arcs),
    roads: new Set(arcs.map((arc) => network.arcRoad[arc])),
    nodes: new Set([trip.places[0].node, ...routes.flatMap((route) => route.nodes)]),
  };
  resolved.set(compiled, given);
  return given;
}

type ArcsAndNodes = { arcs: number[]; nodes: number[] };

function routeOfArcs({ network, trip }: CompiledPlan, arcs: number[], field: string): ArcsAndNodes {
  const { tail, head, arcRoad, nodeId, about } = network;
  arcs.forEach((arc, step) => {
    if (arc >= tail.length) throw new InputError(`${field}[${step}]: ${about.file} has no arc ${arc}.`);
    const before = arcs[step - 1];
    // A stop in the middle of a road lists that road twice.
    if (step === 0 || head[before] === tail[arc] || before === arc) return;
    throw new InputError(
      `${field}[${step}]: arc ${arc} starts at node ${textAt(nodeId, tail[arc])}, and the one before it ends at node ` +
        `${textAt(nodeId, head[before])}. The route may come from another version of ${about.file}.`,
    );
  });

  // A route that starts, ends or turns round in the middle of a road does not reach the far end of it.
  const midRoad = new Set([...trip.parts.keys()].map((arc) => arcRoad[trip.arcOf[arc]]));
  const nodes = arcs.flatMap((arc, step) => {
    const isWhole = (other: number | undefined): boolean =>
      !midRoad.has(arcRoad[arc]) || (other !== undefined && arcRoad[other] !== arcRoad[arc]);
    return [...(isWhole(arcs[step - 1]) ? [tail[arc]] : []), ...(isWhole(arcs[step + 1]) ? [head[arc]] : [])];
  });
  return { arcs, nodes };
}

/** Nodes cannot tell parallel roads apart, so all of them count as given. */
function routeOfNodes({ network, trip }: CompiledPlan, ids: (string | number)[], field: string): ArcsAndNodes {
  const { tail, head, nodeId, about } = network;
  const nodes = ids.map((id, step) => {
    const node = indexOfText(nodeId, String(id));
    if (node < 0) throw new InputError(`${field}[${step}]: ${about.file} has no node "${id}".`);
    return node;
  });
  const leaving = new Map(nodes.map((node): [number, number[]] => [node, []]));
  tail.forEach((node, arc) => leaving.get(node)?.push(arc));
  const arcs = nodes.slice(1).flatMap((node, step) => {
    const between = leaving.get(nodes[step])!.filter((arc) => head[arc] === node);
    if (between.length > 0 || node === nodes[step]) return between;
    throw new InputError(
      `${field}[${step + 1}]: no road of ${about.file} leads from node ${ids[step]} to node ${ids[step + 1]}.`,
    );
  });

  // The parts of roads that join places to the listed nodes. A node listed twice in a row is a turn at a stop.
  const turns = nodes.filter((node, step) => node === nodes[step + 1]);
  const lastLeg = trip.places.length - 2;
  for (const { arc, start, end, leg } of stepsOf(trip, [...trip.parts.keys()])) {
    const joinsAhead = end < 1 || (leg === 0 ? nodes[0] === head[arc] : turns.includes(head[arc]));
    const joinsBehind = start > 0 || (leg === lastLeg ? nodes.at(-1) === tail[arc] : turns.includes(tail[arc]));
    if (joinsAhead && joinsBehind) arcs.push(arc);
  }
  return { arcs, nodes };
}
