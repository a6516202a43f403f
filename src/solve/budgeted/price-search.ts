// Exact routes under robust sums, by branch and bound on the prices of their budgets. Within a box of prices every
// robust sum relaxes to a plain one. A box is bounded by Lagrangian relaxation and shrinks its corridor; then it is cut
// where it misprices the paths that hold its bound down or, if it prices them well, settled by labels.
import { Heap } from 'heap-js';
import { clockRider, hastyClockRider } from '../clock/clock-rider';
import { avoidingWindows, hasPassingWindows, untilLastClose, withoutMissedWindows } from '../clock/passing-windows';
import { brokenStopLimit, departureLimits } from '../clock/stop-limits';
import { corridorOf, Incumbent, meetsClock, type SolveOptions } from '../incumbent';
import {
  withTolerance,
  type Clock,
  type Limit,
  type Measure,
  type Path,
  type RouteProblem,
  type Solution,
} from '../problem';
import type { CompletionBounds } from '../search/best-first';
import { allPaths, inProblemArcs, type Corridor } from '../search/corridor';
import { narrowToChains } from '../search/chains';
import { lagrangianBound, type LagrangianBound } from '../search/lagrangian';
import { boundsAt, markByFan } from '../search/multiplier-fan';
import type { Rider } from '../search/rider';
import { isTooCoarse, mostMispriced, worstOffenders, type Box } from './price-box';
import { nominalCorridor } from './nominal-corridor';
import { allPrices, cornerChoices, relax, searchToFirstPath, type PricedMeasure, type Relaxation } from './relaxation';
import type { Linearisation } from './price-region';
import { robustCorridor } from './robust-corridor';
import { rootCut } from './root-cut';
import { worstSum } from './worst-sum';

import { anyRouteWithin } from './first-route';
import { improveAtOwnPrices } from './own-prices';
/** A box is cut, and not searched, when mispricing accounts for this share of its gap. */
const MISPRICED_SHARE = 0.4;
/** A corridor with fewer forks than this has so few paths that they are all scored. */
const FEW_FORKS = 5;
/** Labels that a box may use while cutting it is still an option. */
const [TRIAL_LABELS, TRIAL_LABELS_PER_ARC] = [1000, 5];
const MOST_TRIAL_LABELS = 20_000;

/** Needs weights that are not negative, upper limits only, and free waiting. */
export function searchPrices(problem: RouteProblem, options: SolveOptions): Solution {
  return new PriceSearch(problem, options).run();
}

/** A choice of corners that its Lagrangian bound has not ruled out. */
interface OpenCorners {
  corners: Linearisation[];
  bounds: CompletionBounds;
}

class PriceSearch {
  private readonly incumbent: Incumbent;
  private readonly boxes = new Heap<Box>((a, b) => a.bound - b.bound);
  /** The problem's limits, and those that its windows imply. It grows as windows are found broken. */
  private readonly limits: Limit[];
  /** Set once limits alone have failed to keep a path on time. */
  private rider: Rider | undefined;
  /** No loop-free path is worth more, so a bound above it proves a box empty. */
  private ceiling = Infinity;
  private explored = 0;
  private nextLook = 0;

  constructor(
    private readonly problem: RouteProblem,
    private readonly options: SolveOptions,
  ) {
    this.incumbent = new Incumbent(problem, options);
    this.limits = problem.limits.filter(({ max }) => max < Infinity);
    if (problem.clock) this.limits.push(...departureLimits(problem.clock));
  }

  run(): Solution {
    const { problem, options, incumbent, boxes } = this;
    const root = this.rootBox();
    if (!root) return incumbent.solution();
    if (!incumbent.path) this.ceiling = withTolerance(worstOfAll(problem.objective, root.corridor));

    boxes.push(root);
    while (boxes.length > 0 && boxes.peek()!.bound <= incumbent.cutoff) {
      incumbent.raiseBound(boxes.peek()!.bound);
      if (options.effort.shouldStop()) return incumbent.solution(boxes.peek()!.bound);
      this.explore(boxes.pop()!);
    }
    return incumbent.solution();
  }

  private rootBox(): Box | undefined {
    const { problem, options, incumbent, limits } = this;
    const { objective, clock } = problem;
    const whole = corridorOf(problem, options);
    const start = clock && hasPassingWindows(clock) ? withoutMissedWindows(problem, clock, whole) : whole;
    let corridor = nominalCorridor(start, objective.nominal, limits, incumbent, rootCut);
    const measures: PricedMeasure[] = [];
    for (const { measure, max } of [{ measure: objective, max: Infinity }, ...limits]) {
      if (!corridor) return undefined;
      let region = allPrices(measure, corridor.arcs.length + 1);
      if (measure.kind === 'budgeted' && max < Infinity && !(incumbent.path && this.isSlack(measure, max))) {
        const reduced = robustCorridor(corridor, measure, max, incumbent);
        if (!reduced) return undefined;
        ({ corridor, region } = reduced);
      }
      measures.push({ measure, max, region });
    }
    if (corridor && !this.mayHaveRoute(corridor)) return undefined;
    return corridor && { measures, corridor, bound: -Infinity, multipliers: [] };
  }

  private mayHaveRoute(corridor: Corridor): boolean {
    const { problem, options, incumbent, limits } = this;
    const isRobust = limits.some(({ measure }) => measure.kind !== 'sum');
    if (incumbent.value < Infinity || limits.length < 2 || !isRobust) return true;
    const { paths, proven } = anyRouteWithin(problem, limits, corridor, options.effort, searchPrices);
    if (paths[0]) incumbent.offer(paths[0]);
    return paths.length > 0 || !proven;
  }

  /** A limit that the incumbent meets with room to spare would hardly narrow the corridor. */
  private isSlack(measure: Measure, max: number): boolean {
    return worstSum(measure, this.incumbent.path!) < 0.8 * max;
  }

  private explore(box: Box): void {
    const mostArcs = box.corridor.arcs.length + 1;
    for (const { measure, max } of this.limits.slice(box.measures.length - 1)) {
      box.measures = [...box.measures, { measure, max, region: allPrices(measure, mostArcs) }];
    }

    if (isTooCoarse(box, this.incumbent) && this.cut(box, 0, this.incumbent.path!)) return;

    const kept = new Uint8Array(box.corridor.graph.arcCount);
    const open: OpenCorners[] = [];
    let weakest: { relaxation: Relaxation; dual: LagrangianBound; bound: number } | undefined;
    for (const corners of cornerChoices(box.measures)) {
      if (!this.mayHoldPath(box, corners)) continue;
      const relaxation = this.relax(box, corners);
      const dual = lagrangianBound(relaxation);
      if (!dual) continue;
      open.push({ corners, bounds: markByFan(relaxation, dual, kept) });
      const bound = relaxation.offset + dual.bound;
      if (!weakest || bound < weakest.bound) weakest = { relaxation, dual, bound };
    }
    if (!weakest || weakest.bound > this.incumbent.cutoff) return;

    const { relaxation, dual } = weakest;
    const corridor = narrowToChains(box.corridor, kept);
    const narrowed = { ...box, corridor, bound: Math.max(box.bound, weakest.bound), multipliers: dual.multipliers };
    if (corridor.graph.arcCount - corridor.graph.nodeCount < FEW_FORKS) {
      for (const path of allPaths(corridor)) this.incumbent.offer(path);
      return;
    }
    const mispriced = mostMispriced(box, relaxation, dual);
    const cut = (): boolean => mispriced !== undefined && this.cut(narrowed, mispriced.index, mispriced.path);
    if (relaxation.resources.length === 0 && !this.rider && cut()) return;
    if (mispriced && this.limits.length > 0) this.lookForRoute(narrowed, mispriced.path);
    if (mispriced && mispriced.error > MISPRICED_SHARE * (this.incumbent.value - narrowed.bound) && cut()) return;

    const choices = open.map(({ corners, bounds }) => ({ corners, bounds: boundsAt(bounds, corridor.junctions) }));
    const trial = mispriced ? trialLabels(corridor) : Infinity;
    if (this.searchLabels(narrowed, choices, trial) || cut()) return;
    if (!this.searchLabels(narrowed, choices, Infinity)) this.boxes.push(narrowed);
  }

  private mayHoldPath({ measures, corridor }: Box, corners: readonly Linearisation[]): boolean {
    return corners.every(({ offset }, index) => {
      const { measure, max } = measures[index];
      const least = offset + (corridor.remaining.get(measure.nominal)?.[corridor.source] ?? 0);
      return least <= (index === 0 ? this.incumbent.cutoff : withTolerance(max));
    });
  }

  private relax({ measures, corridor, multipliers }: Box, corners: readonly Linearisation[]): Relaxation {
    return relax(measures, corners, corridor, multipliers, this.incumbent, this.ceiling);
  }

  /** The best paths of a relaxation seldom meet the true limits, so routes are sought apart, at growing intervals. */
  private lookForRoute(box: Box, path: Path): void {
    if (++this.explored < this.nextLook) return;
    this.nextLook = 1.5 * this.explored;
    improveAtOwnPrices(
      this.explored === 1 ? (this.incumbent.path ?? path) : path,
      box,
      this.incumbent,
      this.ceiling,
      this.options.effort,
    );
  }

  /** Solves the box's relaxations exactly, and closes or refines it. False if the labels were cut short. */
  private searchLabels(box: Box, choices: readonly OpenCorners[], labelLimit: number): boolean {
    let best: { path: Path; values: number[] } | undefined;
    for (const { corners, bounds } of choices) {
      const relaxation = this.relax(box, corners);
      const manner = { bounds, rider: this.rider, labelLimit };
      const { path, unseen } = searchToFirstPath(relaxation, manner, this.options.effort);
      if (unseen < Infinity) {
        if (choices.length === 1) box.bound = Math.max(box.bound, unseen);
        return false;
      }
      const values = path && relaxation.valuesOf(path);
      if (values && (!best || values[0] < best.values[0])) best = { path: inProblemArcs(box.corridor, path), values };
    }
    if (best && best.values[0] <= this.incumbent.cutoff) this.refine({ ...box, bound: best.values[0] }, best.path);
    return true;
  }

  /** The relaxation's best path is no answer, so some part of the problem is not yet modelled well enough. */
  private refine(box: Box, path: Path): void {
    const { problem } = this;
    if (worstOffenders(box, path, this.incumbent.value).some((index) => this.cut(box, index, path))) return;
    if (!problem.clock || this.rider || meetsClock(problem, path)) {
      // If the objective cannot be cut either, only rounding kept the path from closing the box.
      this.cut(box, 0, path);
      return;
    }
    const limit = this.limits.length < problem.limits.length + 32 ? brokenStopLimit(problem.clock, path) : undefined;
    if (limit) this.limits.push(limit);
    else this.carryClock(box, problem.clock);
    this.boxes.push(box);
  }

  /** Labels with a clock are slow without a good incumbent, so two quick searches look for one first. */
  private carryClock(box: Box, clock: Clock): void {
    const { problem, incumbent } = this;
    const { effort } = this.options;
    this.rider = untilLastClose(problem, clock, clockRider(problem, clock));
    const free = avoidingWindows(problem, clock, corridorOf(problem, this.options));
    if (free.graph.arcCount < corridorOf(problem, this.options).graph.arcCount) {
      const [path] = searchPrices(problem, { effort, within: free, below: incumbent.value }).paths;
      if (path) incumbent.offer(path);
    }
    const rider = untilLastClose(problem, clock, hastyClockRider(problem, clock));
    for (const corners of cornerChoices(box.measures)) {
      searchToFirstPath(this.relax(box, corners), { rider, labelLimit: MOST_TRIAL_LABELS }, effort);
    }
  }

  private cut(box: Box, index: number, path: Path): boolean {
    const priced = box.measures[index];
    const regions = priced.region.split(path);
    for (const region of regions ?? []) {
      this.boxes.push({ ...box, measures: box.measures.with(index, { ...priced, region }) });
    }
    return regions !== undefined;
  }
}

function trialLabels({ graph }: Corridor): number {
  return Math.min(MOST_TRIAL_LABELS, TRIAL_LABELS + TRIAL_LABELS_PER_ARC * graph.arcCount);
}

/** The sum of a measure over the whole corridor with everything raised. */
function worstOfAll(measure: Measure, { arcs }: Corridor): number {
  const raised = measure.kind === 'sum' ? undefined : measure.kind === 'product' ? measure.both : measure.deviation;
  return arcs.reduce((sum, arc) => sum + measure.nominal[arc] + (raised?.[arc] ?? 0), 0);
}
