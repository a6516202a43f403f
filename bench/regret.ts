// Least regret on New York, with the intervals of Gilbert and Spanjaard (2017), in units of one Dijkstra.
import assert from 'node:assert/strict';
import { loadNetwork } from '../src/import/load';
import type { Network } from '../src/network/network';
import { textAt } from '../src/network/texts';
import { preparePlan } from '../src/plan/criteria/families';
import type { Result } from '../src/plan/result';
import type { Plan } from '../src/plan/schema';
import { solvePlan } from '../src/plan/solving/solve-plan';
import { seededRandom } from '../src/solve/random';
import { dataFile, hasData } from './support/data';
import { figure, printTable } from './support/table';
import { mean, median, processorMs, timed } from './support/timing';
import { dijkstraTimer } from './support/unit';

/** Their mean, after 20 rounds. */
const PUBLISHED_FACTOR = 1.27;

export async function benchmarkRegret({ quick }: { quick: boolean }): Promise<void> {
  if (!hasData('Interval regret')) return;
  const random = seededRandom(1);
  const network = withIntervals(await loadNetwork({ file: dataFile('dimacs/USA-road-d.NY.gr.gz') }), random);
  const timeDijkstra = dijkstraTimer(network, network.columns.high);
  const anyNode = (): number => Math.floor(random() * network.x.length);
  const trips = Array.from({ length: quick ? 6 : 20 }, () => [anyNode(), anyNode()]);
  const unit = median(trips.map(([from]) => timeDijkstra(from)));
  const plans = trips.map((trip): Plan => {
    const [from, to] = trip.map((node) => textAt(network.nodeId, node));
    return { network: 'NY', from, to, minimize: { low: 'low', high: 'high', criterion: 'regret' }, timeLimit: 3600 };
  });
  await preparePlan(network, plans[0]);

  // A solve is cancelled by processor time, so that a busy machine gives the same figures.
  const solve = (plan: Plan, units: number): { value: Result; ms: number } => {
    const end = processorMs() + units * unit;
    return timed(() => solvePlan(network, plan, { cancelled: () => processorMs() > end }));
  };
  solve({ ...plans[0], from: plans[0].to, to: plans[0].from }, 30);

  const runs = [['midpoint', Infinity], ...[15, 50].map((units) => ['double-oracle', units] as const)] as const;
  const results = runs.map(([method, units]) => plans.map((plan) => solve({ ...plan, method }, units)));
  const factorOf = ({ value: { value, bound } }: { value: Result }): number => (value === 0 ? 1 : value! / bound!);
  plans.forEach((_, trip) => {
    const answers = results.map((solves) => solves[trip].value);
    assert(
      Math.max(...answers.map(({ bound }) => bound!)) <= (1 + 1e-9) * Math.min(...answers.map(({ value }) => value!)),
    );
  });
  const rows = results.map((solves, run) => [
    runs[run][1] < Infinity ? `${runs[run][0]}, cancelled at ${runs[run][1]} D` : runs[run][0],
    mean(solves.map(({ ms }) => ms)) / unit,
    mean(solves.map(factorOf)),
    Math.max(...solves.map(factorOf)),
    `${solves.filter(({ value }) => value.status === 'optimal').length} of ${solves.length}`,
  ]);
  const header = ['Method', 'Mean time (D)', 'Mean certified factor', 'Largest', 'Proven best'];
  printTable(`Least regret on New York (D = ${figure(unit)} ms)`, header, rows);
  // Single trips vary from 1 to 1.5, so a handful says little about the mean.
  if (!quick) assert(mean(results.at(-1)!.map(factorOf)) <= PUBLISHED_FACTOR);
}

function withIntervals(network: Network, random: () => number): Network {
  const [length] = Object.values(network.columns);
  const [low, high] = [-0.1, 0.1].map((most) => length.map((value) => value * (1 + most * random())));
  return { ...network, columns: { low, high } };
}
