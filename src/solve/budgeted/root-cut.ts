// The cuts that price search starts from. The one on the whole graph is most of an easy solve, so it is kept for the
// next step of a slider.
import { narrowToChains } from '../search/chains';
import { withRemaining, type Corridor } from '../search/corridor';
import { steeredTreeToTarget } from '../search/trees';
import { cutTo } from './nominal-corridor';

/** The slack of a cut is rounded up to a power of this, so that nearby plans share a corridor, warm or cold. */
const SLACK_STEP = 1.15;
const KEPT_CUTS = 3;

const keptCuts: { key: unknown[]; corridor: Corridor }[] = [];

export function rootCut(corridor: Corridor, column: Float64Array, most: number): Corridor {
  const tree = steeredTreeToTarget(corridor, column);
  if (corridor.chainStart && !corridor.skeletonOf) {
    // A second cut would drop little that the first box's bounds do not.
    const left = tree.growWithin(most).distance.slice(0, corridor.graph.nodeCount);
    for (let node = 0; node < left.length; node++) if (left[node] > most) left[node] = Infinity;
    return withRemaining(corridor, column, left);
  }
  if (!corridor.skeletonOf) return cutTo(corridor, column, most, narrowToChains);

  const least = tree.growTo(corridor.source);
  const slack = SLACK_STEP ** Math.ceil(Math.log(most - least) / Math.log(SLACK_STEP));
  const rounded = least + slack > most ? least + slack : most;
  const key = [corridor.graph, corridor.source, corridor.target, column, rounded];
  const found = keptCuts.findIndex((kept) => kept.key.every((part, index) => part === key[index]));
  const cut = found >= 0 ? keptCuts.splice(found, 1)[0].corridor : cutTo(corridor, column, rounded, narrowToChains);
  if (keptCuts.push({ key, corridor: cut }) > KEPT_CUTS) keptCuts.shift();
  return cut;
}
