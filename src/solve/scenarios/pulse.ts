// The pulse algorithm of Duque and Medaglia (2019): a depth-first search that prunes by bounds, by limits and by a few
// labels kept at each node. Unlike the printed one it tests the last arc too, prunes ties, and cannot loop.
import { seededRandom } from '../random';
import { columnOn, inProblemArcs } from '../search/corridor';
import { walkPaths } from '../search/depth-first';
import { distancesToTarget } from '../search/trees';
import type { ScenarioSearch } from './scenario-search';

interface Pulse {
  state: unknown;
  used: number[];
}

/** More labels a node prune little more, and each costs a comparison. */
const MOST_KEPT = 8;

export function searchByPulse(search: ScenarioSearch): number {
  const { problem, incumbent, corridor, effort, withoutDominance, labelLimit = Infinity } = search;
  const { graph, source, target } = corridor;
  const { rider, resources, capacities } = search.labels();
  if (rider.start === undefined) return Infinity;
  const resourceLeft = resources.map((resource, k) => distancesToTarget(corridor, resource, capacities[k]));
  const order = mostPromisingFirst(search, columnOn(corridor, problem.objective.nominal));

  const room = Math.min(MOST_KEPT, Math.floor(effort.bytes / 4 / (graph.nodeCount * rider.stateBytes!)));
  const kept: Pulse[][] = Array.from({ length: graph.nodeCount }, () => []);
  const random = seededRandom(1);
  const isDominated = (pulse: Pulse, node: number): boolean => {
    if (withoutDominance || room === 0) return false;
    const beats = ({ state, used }: Pulse): boolean =>
      used.every((amount, k) => amount <= pulse.used[k]) && rider.dominates(state, pulse.state);
    if (kept[node].some(beats)) return true;
    kept[node][kept[node].length < room ? kept[node].length : Math.floor(random() * room)] = pulse;
    return false;
  };

  const pulses: Pulse[] = [{ state: rider.start, used: resources.map(() => 0) }];
  let steps = 0;
  let isCutShort = false;
  walkPaths(graph, source, target, {
    order,
    mayTake(arc, depth) {
      const node = graph.head[arc];
      const used = pulses[depth].used.map((amount, k) => amount + resources[k][arc]);
      if (used.some((amount, k) => amount + resourceLeft[k][node] > capacities[k])) return false;
      const state = rider.extend(pulses[depth].state, corridor.arcs[arc]);
      pulses[depth + 1] = { state, used };
      return state !== undefined && (node === target || !isDominated(pulses[depth + 1], node));
    },
    onPath: (path) => incumbent.offer(inProblemArcs(corridor, path)),
    goesOn() {
      if (incumbent.cutoff < 0) return false;
      isCutShort = ++steps > labelLimit || ((steps & 63) === 0 && effort.shouldStop());
      return !isCutShort;
    },
  });
  return isCutShort ? 0 : Infinity;
}

/** Each node's arcs, in order of the least mean cost through them. */
function mostPromisingFirst({ corridor }: ScenarioSearch, mean: Float64Array): Int32Array {
  const { tail, head } = corridor.graph;
  const left = distancesToTarget(corridor, mean);
  const through = (arc: number): number => mean[arc] + left[head[arc]];
  return corridor.arcs.map((_, arc) => arc).sort((a, b) => tail[a] - tail[b] || through(a) - through(b) || a - b);
}
