import type { Network } from '../../../network/network';
import { roadModel, type RoadModel } from '../../../roads/model/road-model';
import { loadWarnings } from '../../../roads/presets';
import { roadRules } from '../../../roads/rules/road-rules';
import { ruleWarnings, UNDATED } from '../../../roads/rules/warnings';
import { budgetedRisk, certainRisk, type LinkRisk } from '../../../solve/design/link-risk';
import type { DesignProblem } from '../../../solve/design/problem';
import { toPlace } from '../../compile/compiled-plan';
import {
  findColumn,
  requireNotNegative,
  sumColumns,
  sumsOf,
  type Column,
  type SumColumns,
} from '../../compile/quantities';
import { roadContextOf, type RoadContext } from '../../compile/setting';
import { worstMixes, type Gains } from '../../evaluate/adversary';
import type { WithRows } from '../../tables/rows';
import { junctionsFor, type Junction, type Wanted } from './junctions';
import { layOutMap, layOutTable } from './lay-out';
import type { DesignPlan } from './schema';

export interface CompiledDesign {
  plan: WithRows<DesignPlan>;
  network: Network;
  model: RoadModel;
  context: RoadContext;
  origins: Junction[];
  sites: Junction[];
  carrierCost: Column;
  /** The risk of a road is their product. There are one or two. */
  factors: (SumColumns & { budget: number })[];
  problem: DesignProblem;
  warnings: string[];
}

export function compileDesign(network: Network, plan: WithRows<DesignPlan>): CompiledDesign {
  // Sites and bans last for years, so a restriction that holds at some hours is taken to hold at all.
  const context = roadContextOf({ ...plan, depart: undefined, timeZone: undefined });
  const model = roadModel(network, context);
  const carrierCost = findColumn({ network, model }, plan.carrierCost, 'carrierCost');
  requireNotNegative({ network }, carrierCost, 'carrierCost', 'a carrier’s cost');
  const factors = sumsOf(plan.risk).map((sum, index) => {
    const field = 'of' in plan.risk ? 'risk' : `risk.product[${index}]`;
    const columns = sumColumns({ network, model }, sum, field);
    requireNotNegative({ network }, columns.nominal, `${field}.of`, 'a risk');
    return { ...columns, budget: sum.budget ?? 0 };
  });

  const rules = network.map && roadRules(network, context);
  const junctions = junctionsFor(network, rules, [
    ...plan.shipments.map(({ from }, index): Wanted => {
      return { place: toPlace(from), field: `shipments[${index}].from`, travel: 'leaving' };
    }),
    ...plan.sites.map(({ at }, index): Wanted => ({
      place: toPlace(at),
      field: `sites[${index}].at`,
      travel: 'arriving',
    })),
  ]);
  const [origins, sites] = [junctions.slice(0, plan.shipments.length), junctions.slice(plan.shipments.length)];
  const ends = { origins: origins.map(({ node }) => node), sites: sites.map(({ node }) => node) };
  const layout = rules ? layOutMap(network, rules, ends) : layOutTable(network, context.edits, ends);

  const roadCount = network.tail.length;
  const onLinks = (column: Column | undefined): Float64Array => {
    const values = new Float64Array(roadCount + sites.length);
    if (column) for (let arc = 0; arc < roadCount; arc++) values[arc] = column.scale * column.values[arc];
    return values;
  };
  const problem: DesignProblem = {
    ...layout,
    roadCount,
    siteCosts: plan.sites.map(({ cost }) => cost),
    carrierCost: onLinks(carrierCost),
    risk: linkRisk(factors, onLinks),
    shipments: plan.shipments.map(({ trucks, extraTrucks = 0 }, index) => {
      return { origin: layout.origins[index], trucks, extraTrucks };
    }),
    shipmentBudget: plan.shipmentBudget ?? 0,
    riskPrice: plan.riskPrice,
    forbidsTies: plan.ties === 'forbid',
  };
  const warnings = [
    ...junctions.flatMap(({ warning }) => warning ?? []),
    ...(rules ? [...ruleWarnings(network, rules).map(timeless), ...loadWarnings(plan.load)] : []),
    ...idleFields(network, plan, factors),
  ];
  return { plan, network, model, context, origins, sites, carrierCost, factors, problem, warnings };
}

/** A route's planner is told to give a date, which would not help here. */
function timeless(warning: string): string {
  return warning.replace(UNDATED, 'A design holds at all hours, so it avoids roads that are restricted at some');
}

function linkRisk(factors: CompiledDesign['factors'], onLinks: (column?: Column) => Float64Array): LinkRisk {
  const sizes = factors.find(({ size }) => size)?.size;
  const size = sizes && onLinks(sizes);
  const [[p, q], [c, d] = []] = factors.map(({ nominal, deviation }) => [onLinks(nominal), onLinks(deviation)]);
  if (!c || !d) return factors[0].deviation ? budgetedRisk(p, q, factors[0].budget, size) : certainRisk(p);

  const product = (a: Float64Array, b: Float64Array): Float64Array => a.map((value, link) => value * b[link]);
  const [nominal, first, second] = [product(p, c), product(q, c), product(p, d)];
  const both = product(q, d).map((gain, link) => gain + first[link] + second[link]);
  const budgets: [number, number] = [factors[0].budget, factors[1].budget];
  if (!factors[0].deviation) return budgetedRisk(nominal, second, budgets[1], size);
  if (!factors[1].deviation) return budgetedRisk(nominal, first, budgets[0], size);
  const raises = [first, second, both].map((gain, index) => ({ gain, budgets: [[0], [1], [0, 1]][index] }));
  const worstGains = (links: readonly number[], loads: Float64Array): number[] => {
    const gains = links.map((link, at): Gains => [
      0,
      loads[at] * first[link],
      loads[at] * second[link],
      loads[at] * both[link],
    ]);
    const mixes = worstMixes(gains, size && links.map((link) => size[link]), budgets);
    return links.map(
      (link, at) => mixes[at][1] * first[link] + mixes[at][2] * second[link] + mixes[at][3] * both[link],
    );
  };
  return { nominal, raises, budgets, size, worstGains };
}

/** What the plan gives that has no say in a design. */
function idleFields(network: Network, plan: WithRows<DesignPlan>, factors: CompiledDesign['factors']): string[] {
  const { file } = network.about;
  const grows = plan.shipments.some(({ extraTrucks }) => extraTrucks);
  return [
    grows && plan.shipmentBudget === undefined && 'There is no shipmentBudget, so no shipment sends its extra trucks.',
    !network.map &&
      (plan.vehicle || plan.load) &&
      `${file} has no restrictions, so the vehicle and the load have no effect.`,
    plan.depart !== undefined && 'A design holds at all hours, so "depart" has no effect.',
    (plan.roads?.preferred?.length || plan.roads?.preferDesignated) && 'Preferred roads have no effect on a design.',
    factors.some(({ atNodes }) => atNodes) && 'A design counts risk on roads only, and not the amounts at nodes.',
  ].filter((warning) => typeof warning === 'string');
}
