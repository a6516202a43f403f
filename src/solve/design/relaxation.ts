// A bound that needs only shortest paths. Against a fixed blend of scenarios, and with routes dictated, the problem is
// one of facility location. The blend comes from fictitious play (Brown 1951): each side answers the other's average.
import type { Path } from '../problem';
import type { Effort } from '../search/effort';
import { ShortestPathTree } from '../search/shortest-path-tree';
import { Adversary, usageOf, type Scenario } from './adversary';
import { designValue, PROOF, type BestDesign } from './best-design';
import { openSites, type DesignProblem, type Routes } from './problem';
import { chooseSites, type Siting } from './siting';
import { subnetwork, wholeNetwork, type Subnetwork } from './subnetwork';

/** The arcs that a shipment may drive in a design that beats the best so far. */
export interface UsefulArcs {
  readonly arcs: Int32Array;
  /** For each: no design in which the shipment drives it is worth less. */
  readonly bounds: Float64Array;
}

/** By shipment and site: the least weight of a way there, and that way. */
export interface Service {
  readonly costs: number[][];
  readonly paths: Path[][];
}

export function routesTo({ costs, paths }: Service, open: readonly number[]): Routes {
  return costs.map((own, shipment) => paths[shipment][open.reduce((a, b) => (own[b] < own[a] ? b : a))]);
}

/** Per shipment: its mean trucks, and by link the mean of its trucks times the link's gain. */
type Blend = { trucks: number; gains: Map<number, number> }[];

export class Relaxation {
  /** For each choice of sites that was played: its best routes, which carriers may not keep to. */
  private readonly played = new Map<string, { routes: Routes; value: number }>();
  private readonly corridors: Subnetwork[];
  private readonly forward = new ShortestPathTree();
  private readonly backward = new ShortestPathTree();
  private readonly gainAt: Float64Array;
  private strongest: { blend: Blend; siting: Siting } | undefined;

  constructor(
    private readonly problem: DesignProblem,
    private readonly best: BestDesign,
  ) {
    const whole = wholeNetwork(problem);
    this.corridors = problem.shipments.map(() => whole);
    this.gainAt = new Float64Array(problem.carrierCost.length);
  }

  /** Offers the routes of each round as a design. The first round is always played, so that there is one. */
  play(rounds: number, effort: Effort): void {
    const { problem, best } = this;
    let blend: Blend = problem.shipments.map(({ trucks }) => ({ trucks, gains: new Map() }));
    let average = problem.shipments.map(() => new Map<number, number>());
    for (let round = 0; round < rounds; round++) {
      const service = this.serve((shipment) => this.weights(shipment, blend), round > 0 ? effort : undefined);
      if (!service) return;
      const siting = chooseSites(problem.siteCosts, service.costs);
      const routes = routesTo(service, siting.open);
      if (siting.bound >= (this.strongest?.siting.bound ?? 0)) this.strongest = { blend, siting };
      this.consider(routes);
      best.raiseBound(siting.bound);
      if (best.isGoodEnough) return;
      if (round === 3 || round === 15 || round === 63) this.narrow(effort);

      // Later rounds weigh more, so that the poor early answers fade.
      const step = 2 / (round + 2);
      average = usageOf(problem, routes).map((usage, shipment) => mix(average[shipment], usage, step, 1));
      blend = blendWith(blend, new Adversary(problem, average).bad(), step);
    }
  }

  consider(routes: Routes): void {
    const { problem, played, best } = this;
    const [sites, value] = [openSites(problem, routes).join(), designValue(problem, routes, 0)];
    if (value < (played.get(sites)?.value ?? Infinity)) played.set(sites, { routes, value });
    if (value < best.value) best.offer(routes);
  }

  /** Routes to improve on, each with other sites; the best first. */
  starts(most: number): Routes[] {
    return [...this.played.values()]
      .sort((a, b) => a.value - b.value)
      .slice(0, most)
      .map(({ routes }) => routes);
  }

  /** Shrinks each shipment's corridor to its useful arcs. Undefined if it was stopped. */
  narrow(effort: Effort): UsefulArcs[] | undefined {
    const { problem, forward, backward, corridors } = this;
    const { blend, siting } = this.strongest!;
    const cutoff = Math.min(Number.MAX_VALUE, this.best.value * (1 + PROOF));
    const useful: UsefulArcs[] = [];
    for (const [shipment, { graph, arcOf, linkOf, sink, origins }] of corridors.entries()) {
      if (effort.shouldStop()) return undefined;
      const weight = this.weights(shipment, blend);
      for (const arc of this.arcsToSink(shipment)) weight[arc] = siting.rest[shipment][linkOf[arc] - problem.roadCount];
      forward.start({ graph, weight, root: origins[shipment], direction: 'forward' }).growWithin();
      backward.start({ graph, weight, root: sink, direction: 'backward' }).growWithin();
      const arcs: number[] = [];
      const bounds: number[] = [];
      for (let arc = 0; arc < graph.arcCount; arc++) {
        const [tail, head] = [graph.tail[arc], graph.head[arc]];
        const bound = forward.distance[tail] + weight[arc] + backward.distance[head];
        if (bound > cutoff || tail === head || head === origins[shipment]) continue;
        arcs.push(arcOf[arc]);
        bounds.push(bound);
      }
      if (arcs.length < 0.7 * graph.arcCount) corridors[shipment] = subnetwork(problem, arcs);
      useful.push({ arcs: Int32Array.from(arcs), bounds: Float64Array.from(bounds) });
    }
    return useful;
  }

  /** `weightsOf` is given the links of the arcs in a shipment's corridor. Undefined if it was stopped. */
  serve(weightsOf: (shipment: number, links: Int32Array) => Float64Array, effort?: Effort): Service | undefined {
    const { problem, forward } = this;
    const paths: Path[][] = [];
    const serving: number[][] = [];
    for (const [shipment, { graph, arcOf, linkOf, origins }] of this.corridors.entries()) {
      if (effort?.shouldStop()) return undefined;
      const weight = weightsOf(shipment, linkOf);
      forward.start({ graph, weight, root: origins[shipment], direction: 'forward' }).growWithin();
      paths.push([]);
      serving.push(problem.siteCosts.map(() => Infinity));
      for (const arc of this.arcsToSink(shipment)) {
        const [site, cost] = [linkOf[arc] - problem.roadCount, forward.distance[graph.tail[arc]]];
        if (cost >= serving[shipment][site]) continue;
        serving[shipment][site] = cost;
        paths[shipment][site] = [...forward.path(graph.tail[arc]), arc].map((step) => arcOf[step]);
      }
    }
    return { costs: serving, paths };
  }

  private arcsToSink(shipment: number): Int32Array {
    const { graph, sink } = this.corridors[shipment];
    return graph.inArc.subarray(graph.firstIn[sink], graph.firstIn[sink + 1]);
  }

  private weights(shipment: number, blend: Blend): Float64Array {
    const { gainAt } = this;
    const { riskPrice, risk } = this.problem;
    const { linkOf } = this.corridors[shipment];
    const { trucks, gains } = blend[shipment];
    for (const [link, gain] of gains) gainAt[link] = gain;
    const weight = new Float64Array(linkOf.length);
    for (let arc = 0; arc < weight.length; arc++) {
      weight[arc] = riskPrice * (trucks * risk.nominal[linkOf[arc]] + gainAt[linkOf[arc]]);
    }
    for (const link of gains.keys()) gainAt[link] = 0;
    return weight;
  }
}

function blendWith(blend: Blend, scenario: Scenario, step: number): Blend {
  return blend.map(({ trucks, gains }, shipment) => ({
    trucks: (1 - step) * trucks + step * scenario.trucks[shipment],
    gains: mix(gains, scenario.gains, step, scenario.trucks[shipment]),
  }));
}

/** Moves a share `step` of the way from `old` to `scale` times `added`. */
function mix(
  old: ReadonlyMap<number, number>,
  added: ReadonlyMap<number, number>,
  step: number,
  scale: number,
): Map<number, number> {
  const mixed = new Map<number, number>();
  for (const [link, value] of old) mixed.set(link, (1 - step) * value);
  for (const [link, value] of added) mixed.set(link, (mixed.get(link) ?? 0) + step * scale * value);
  return mixed;
}
