// Price search against the papers' own methods, which run here on the same shortest-path code.
import { arcColumn, NetworkBuilder } from '../../src/network/builder';
import { buildGraph } from '../../src/network/graph';
import type { Network } from '../../src/network/network';
import { indexOfText } from '../../src/network/texts';
import type { Plan } from '../../src/plan/schema';
import { seededRandom } from '../../src/solve/random';
import { loadBay } from '../support/bay';
import { figure, printTable } from '../support/table';
import { mean } from '../support/timing';
import { checkAgreement, solveFor } from './run';
import { risk, robustTime } from './workloads';

const PIECE_NODES = 1000;

export async function compareWithPapers(quick: boolean): Promise<void> {
  const { network, queries } = await loadBay();
  const pairs = queries.filter((_, index) => index % 3 === 0);
  const piece = pieceAround(network, indexOfText(network.nodeId, pairs[0].from));
  const random = seededRandom(1);
  const anyNode = (): string => String(Math.floor(random() * PIECE_NODES));
  const onBay = pairs.map(({ from, to }) => ({ network: 'bay5', from, to, minimize: robustTime(30) }));
  const onPiece = pairs.map(() => ({ network: 'piece', from: anyNode(), to: anyNode(), minimize: risk(4, 8) }));
  const count = quick ? 1 : 2;
  printTable(
    "Price search against the papers' methods",
    ['Method', 'Plans', 'Price search, ms', 'Method, ms', 'Finished', 'Ratio'],
    [
      ['`threshold-sweep`', 'Γ = 30 on bay5', ...compare(network, onBay, count, 'threshold-sweep', 300)],
      [
        '`dual-enumeration`',
        '(4, 8) on 1,000 nodes of it',
        ...compare(piece, onPiece, count, 'dual-enumeration', 1000),
      ],
    ],
  );
}

/** The method gets the first `count` plans, and is stopped at `patience` times the time of price search. */
function compare(
  network: Network,
  plans: Plan[],
  count: number,
  method: Plan['method'],
  patience: number,
): (string | number)[] {
  for (const plan of plans.slice(count)) solveFor(network, plan, 1000);
  const ours = plans.slice(0, count).map((plan) => solveFor(network, plan, 1000));
  const theirs = ours.map(({ ms }, index) => solveFor(network, { ...plans[index], method }, patience * ms));
  ours.forEach(({ result }, index) => checkAgreement(plans[index], result, theirs[index].result));
  const [ourMs, theirMs] = [ours, theirs].map((solves) => mean(solves.map(({ ms }) => ms)));
  const finished = theirs.filter(({ result }) => result.status === 'optimal').length;
  const atLeast = finished < count ? '> ' : '';
  return [ourMs, atLeast + figure(theirMs), `${finished} of ${count}`, atLeast + figure(theirMs / ourMs)];
}

/** The nodes fewest arcs from a centre, numbered from 0, and the arcs between them. */
function pieceAround(network: Network, centre: number): Network {
  const { firstOut, head } = buildGraph(network.x.length, network.tail, network.head).graph;
  const builder = new NetworkBuilder();
  const numbers = new Map([[centre, builder.addNode('0', 0, 0)]]);
  for (const node of numbers.keys()) {
    for (let arc = firstOut[node]; arc < firstOut[node + 1] && numbers.size < PIECE_NODES; arc++) {
      if (!numbers.has(head[arc])) numbers.set(head[arc], builder.addNode(String(numbers.size), 0, 0));
    }
  }
  const arcs = [...network.tail.keys()].filter(
    (arc) => numbers.has(network.tail[arc]) && numbers.has(network.head[arc]),
  );
  for (const arc of arcs) {
    const [from, to] = [network.tail, network.head].map((end) => numbers.get(end[arc])!);
    builder.addRoad({ id: String(arc), from, to, direction: 'forward' });
  }
  const bare = builder.build({ file: 'piece', format: 'generated', geographic: false });
  const columns = Object.entries(network.columns).map(([name, values]) => [
    name,
    arcColumn(
      bare,
      arcs.map((arc) => values[arc]),
    ),
  ]);
  return { ...bare, columns: Object.fromEntries(columns) };
}
