// Solves the master, and cuts off each solution that understates its worst case or that carriers would not keep to
// (Liu and Kwon 2020, after Gzara 2013). The single programme states both in advance, and seldom needs a second round.
import type { LinearSolver } from '../linear/linear-program';
import type { Path } from '../problem';
import type { Effort } from '../search/effort';
import { Adversary, usageOf, type Scenario } from './adversary';
import { PROOF, type BestDesign } from './best-design';
import { Carriers } from './carriers';
import { Master, type CarrierCut } from './master';
import { carrierCostOf, TIE, type DesignProblem, type Routes } from './problem';

export interface Formulation {
  /** Benders cuts, or the dual of the worst roads for each choice of growing shipments. */
  worstCase: 'cuts' | 'duals';
  carriers: 'cuts' | 'potentials';
}

/** Values are scaled to about this, which puts the tolerances of HiGHS below that of a proof. */
const SCALED_VALUE = 1e4;
const RELAXED_ROUNDS = 150;

export class CuttingPlanes {
  private readonly scenarios = new Map<string, Scenario>();
  private readonly carrierCuts = new Map<string, CarrierCut>();
  private readonly scale: number;

  constructor(
    private readonly problem: DesignProblem,
    private readonly solver: LinearSolver,
    private readonly formulation: Formulation,
    private readonly best: BestDesign,
    private readonly effort: Effort,
  ) {
    this.scale = SCALED_VALUE / ((best.routes ? best.value : best.bound) || 1);
  }

  /** Searches the designs within `arcs`, which hold the best so far. No other design is worth less than `outside`. */
  search(arcs: readonly (readonly number[])[], outside: number): void {
    const { problem, best, effort, scale } = this;
    const raiseBound = (bound: number): void => best.raiseBound(Math.min(outside, bound / scale));
    if (best.routes) this.cutsAgainst(best.routes);
    this.cutRelaxation(arcs, raiseBound);
    if (best.isGoodEnough || effort.shouldStop()) return;

    const master = new Master(problem, this.solver, arcs, scale);
    try {
      if (this.formulation.carriers === 'potentials') master.addPotentials();
      for (let scenarios = 0, cuts = 0; ;) {
        for (const scenario of [...this.scenarios.values()].slice(scenarios)) this.addScenario(master, scenario);
        for (const cut of [...this.carrierCuts.values()].slice(cuts)) master.addCarrierCut(cut);
        [scenarios, cuts] = [this.scenarios.size, this.carrierCuts.size];
        const learnFrom = (values: Float64Array): void => {
          const routes = master.routesIn(values);
          best.offer(routes);
          this.cutsAgainst(routes);
        };
        const { status, bound, values } = master.program.solve({
          effort,
          start: best.routes && master.startFrom(best.routes),
          onSolution: learnFrom,
          onBound: raiseBound,
        });
        if (values) learnFrom(values);
        // With a design in hand, only rounding can make the master infeasible.
        if (status !== 'infeasible' || !best.routes) raiseBound(bound);
        const hasNewCuts = this.scenarios.size > scenarios || this.carrierCuts.size > cuts;
        const isSettled = best.isGoodEnough || bound / scale >= best.value * (1 - PROOF);
        if (status !== 'optimal' || isSettled || !hasNewCuts) return;
      }
    } finally {
      master.program.dispose();
    }
  }

  /** Scenarios are far cheaper to find on the linear relaxation (McDaniel and Devine 1977). Those that bind are kept. */
  private cutRelaxation(arcs: readonly (readonly number[])[], raiseBound: (bound: number) => void): void {
    const { problem, effort, scale } = this;
    const master = new Master(problem, this.solver, arcs, scale, true);
    try {
      for (const scenario of this.scenarios.values()) this.addScenario(master, scenario);
      const found = new Map<string, { scenario: Scenario; row?: number }>();
      let rowPrices: Float64Array | undefined;
      for (let round = 0; round < RELAXED_ROUNDS && !this.best.isGoodEnough; round++) {
        const { status, bound, values, prices } = master.program.solve({ effort });
        if (status !== 'optimal') break;
        raiseBound(bound);
        rowPrices = prices;
        const scenario = new Adversary(problem, master.usageIn(values!)).bad();
        const key = this.keyOf(scenario);
        const missed = scale * problem.riskPrice * scenario.risk - master.riskIn(values!);
        if (missed < 1e-6 * SCALED_VALUE || found.has(key) || this.scenarios.has(key)) break;
        found.set(key, { scenario, row: this.addScenario(master, scenario) });
      }
      for (const [key, { scenario, row }] of found) {
        if (row === undefined || rowPrices![row] !== 0) this.scenarios.set(key, scenario);
      }
    } finally {
      master.program.dispose();
    }
  }

  /** Returns the row of a cut. */
  private addScenario(master: Master, scenario: Scenario): number | undefined {
    if (this.formulation.worstCase === 'cuts') return master.addBendersCut(scenario);
    master.addWorstRoads(scenario.trucks);
    return undefined;
  }

  private keyOf({ trucks, gains }: Scenario): string {
    return [trucks, this.formulation.worstCase === 'cuts' ? [...gains].sort(([a], [b]) => a - b) : []].join(';');
  }

  private cutsAgainst(routes: Routes): void {
    const { problem } = this;
    const scenario = new Adversary(problem, usageOf(problem, routes)).worst(1000);
    this.scenarios.set(this.keyOf(scenario), scenario);
    const carriers = Carriers.confinedTo(problem, routes);
    routes.forEach((route, shipment) => {
      const rival = carriers.rival(shipment, route);
      for (const cut of rival ? carrierCuts(problem, route, rival) : []) {
        this.carrierCuts.set(`${cut.piece};${cut.cheaper}`, cut);
      }
    });
  }
}

/** A cut for each place where the rival leaves the route and gains by it. The shorter the piece, the stronger the cut. */
function carrierCuts(problem: DesignProblem, route: Path, rival: Path): CarrierCut[] {
  const { graph, linkOf, forbidsTies } = problem;
  const stepsTo = new Map(route.map((arc, step) => [graph.head[arc], step + 1]));
  const cuts: CarrierCut[] = [];
  let [left, detour]: [number, number[]] = [0, []];
  for (const arc of rival) {
    detour.push(arc);
    const joined = stepsTo.get(graph.head[arc]) ?? 0;
    if (joined <= left) continue;
    const piece = route.slice(left, joined);
    const [own, other] = [piece, detour].map((path) => carrierCostOf(problem, path));
    if (forbidsTies ? other <= own * (1 + TIE) && piece.join() !== detour.join() : other < own * (1 - TIE)) {
      cuts.push({ piece, cheaper: [...new Set(detour.map((step) => linkOf[step]))] });
    }
    [left, detour] = [joined, []];
  }
  return cuts;
}
