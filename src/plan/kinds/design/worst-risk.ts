// The evaluator's worst case, from the network's own columns.
import { Adversary } from '../../../solve/design/adversary';
import type { Column } from '../../compile/quantities';
import { worstMixes, worstShares, type Gains } from '../../evaluate/adversary';
import { total } from '../../evaluate/outcome';
import type { CompiledDesign } from './compile';

export interface WorstRisk {
  nominal: number;
  worst: number;
  /** False if `worst` is only a value that no scenario exceeds. The scenario below is then the worst that was found. */
  isExact: boolean;
  /** Per shipment. */
  trucks: readonly number[];
  /** By arc: the risk of one truck, nominally and in that scenario, and the trucks on it. */
  roads: Map<number, { nominal: number; raised: number; load: number }>;
}

const MOST_TRIED = 300;
const MOST_BRANCHES = 20_000;

/** `routes` are in network arcs. Every choice of growing shipments is tried or, when they are many, bounded. */
export function worstRisk(compiled: CompiledDesign, routes: readonly (readonly number[])[]): WorstRisk {
  const { shipments, shipmentBudget = 0 } = compiled.plan;
  const trucksIf = (grown: number[]): number[] =>
    shipments.map(({ trucks, extraTrucks = 0 }, index) => trucks + (grown.includes(index) ? extraTrucks : 0));
  const nominal = riskWith(compiled, routes, trucksIf([])).nominal;
  const growing = [...shipments.keys()].filter((index) => shipments[index].extraTrucks);
  const count = Math.min(shipmentBudget, growing.length);

  let choiceCount = 1;
  for (let taken = 0; taken < count; taken++) choiceCount *= (growing.length - taken) / (taken + 1);
  if (choiceCount <= MOST_TRIED) {
    const scenarios = choicesOf(growing, count).map((grown) => riskWith(compiled, routes, trucksIf(grown)));
    return { ...scenarios.reduce((a, b) => (b.worst > a.worst ? b : a)), nominal };
  }
  const usage = routes.map((arcs) => arcs.reduce((uses, arc) => uses.set(arc, (uses.get(arc) ?? 0) + 1), new Map()));
  const { trucks, risk, atMost } = new Adversary(compiled.problem, usage).worst(MOST_BRANCHES);
  const found = { ...riskWith(compiled, routes, trucks), nominal };
  return atMost > risk ? { ...found, worst: atMost, isExact: false } : found;
}

function choicesOf(items: number[], count: number): number[][] {
  if (count === 0 || count === items.length) return [items.slice(0, count)];
  const [first, ...others] = items;
  return [...choicesOf(others, count - 1).map((choice) => [first, ...choice]), ...choicesOf(others, count)];
}

function riskWith(
  { factors }: CompiledDesign,
  routes: readonly (readonly number[])[],
  trucks: readonly number[],
): WorstRisk {
  const loadOn = new Map<number, number>();
  routes.forEach((route, shipment) =>
    route.forEach((arc) => loadOn.set(arc, (loadOn.get(arc) ?? 0) + trucks[shipment])),
  );
  const [arcs, loads] = [[...loadOn.keys()], [...loadOn.values()]];
  const along = (column: Column | undefined, otherwise: number): number[] =>
    arcs.map((arc) => (column ? column.scale * column.values[arc] : otherwise));

  const [first, second] = [factors[0], factors.at(1)];
  const [p, q] = [along(first.nominal, 1), along(first.deviation, 0)];
  const [c, d] = [along(second?.nominal, 1), along(second?.deviation, 0)];
  const size = first.size ?? second?.size;
  const gains = arcs.map((_, at): Gains => [0, q[at] * c[at], p[at] * d[at], (p[at] + q[at]) * d[at] + q[at] * c[at]]);
  const loaded = gains.map(([, a, b, both], at): Gains => [0, loads[at] * a, loads[at] * b, loads[at] * both]);
  const mixes = second
    ? worstMixes(loaded, size && along(size, 1), [first.budget, second.budget])
    : worstShares(
        loaded.map(([, gain]) => gain),
        along(size, 1),
        first.budget,
      ).map((share) => [1 - share, share]);
  const roads = arcs.map((_, at) => ({
    nominal: p[at] * c[at],
    raised: p[at] * c[at] + total(mixes[at].map((share, choice) => share * gains[at][choice])),
    load: loads[at],
  }));
  return {
    nominal: total(roads.map(({ nominal, load }) => nominal * load)),
    worst: total(roads.map(({ raised, load }) => raised * load)),
    isExact: true,
    trucks,
    roads: new Map(arcs.map((arc, at) => [arc, roads[at]])),
  };
}
