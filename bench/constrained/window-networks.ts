// The random networks of Powell and Chen (1998). They do not say how arcs and the sink are chosen. Here a node's arcs
// go to random nodes whose windows it can reach, and every node leads to the sink for nothing.
import { arcColumn, NetworkBuilder } from '../../src/network/builder';
import type { Network } from '../../src/network/network';
import type { Plan } from '../../src/plan/schema';
import { seededRandom } from '../../src/solve/random';

export interface WindowShape {
  nodes: number;
  arcsPerNode: number;
  width: number;
}

const SIDE = 500;
const REWARD = 3333;

export function windowNetwork(
  { nodes, arcsPerNode, width }: WindowShape,
  seed: number,
): { network: Network; plan: Plan } {
  const random = seededRandom(seed);
  const between = (low: number, high: number): number => low + (high - low) * random();
  const places = Array.from({ length: nodes }, (_, node) => {
    if (node === 0) return { x: SIDE / 2, y: SIDE / 2, open: 0, close: 0 };
    const [x, y] = [between(0, SIDE), between(0, SIDE)];
    const centre = Math.hypot(x - SIDE / 2, y - SIDE / 2) + between(10, 50);
    const half = (between(2 / 3, 4 / 3) * width) / 2;
    return { x, y, open: Math.round(centre - half), close: Math.round(centre + half) };
  });

  const builder = new NetworkBuilder();
  places.forEach(({ x, y }, node) => builder.addNode(String(node), x, y));
  const sink = builder.addNode('sink', 0, 0);
  const [time, cost]: number[][] = [[], []];
  const addArc = (from: number, to: number, duration: number, price: number): void => {
    builder.addRoad({ id: String(time.length), from, to, direction: 'forward' });
    time.push(duration);
    cost.push(price);
  };
  places.forEach(({ x, y, open }, from) => {
    const reachable = places.flatMap((place, to) => {
      const duration = Math.round(Math.hypot(place.x - x, place.y - y) + between(5, 25));
      return to > 0 && to !== from && Math.max(0, open) + duration <= place.close
        ? { to, duration, lot: random() }
        : [];
    });
    for (const { to, duration } of reachable.sort((a, b) => a.lot - b.lot).slice(0, arcsPerNode)) {
      addArc(from, to, duration, duration - REWARD);
    }
    addArc(from, sink, 0, 0);
  });

  const bare = builder.build({ file: 'windows', format: 'generated', geographic: false });
  const windows = places.map(({ open, close }, node) => ({ at: String(node), open, close }));
  return {
    network: { ...bare, columns: { time: arcColumn(bare, time), cost: arcColumn(bare, cost) } },
    plan: { network: 'windows', from: '0', to: 'sink', minimize: { of: 'cost' }, windows, revisits: true },
  };
}
