import { LinearProgram, type LinearOptions, type LinearSolution, type Term } from '../linear/linear-program';
import { addTo, costOf, loadOf, maxOf, type Amounts, type Assignment } from './problem';
import type { SearchState } from './search-state';

export interface ModelRequest {
  /** Trucks whose routes are settled. The model places all the others. */
  fixed?: Assignment;
  /** Minimises the overload in place of the cost. */
  ignoresCost?: boolean;
  /** Lets trucks be split between routes. */
  isRelaxed?: boolean;
  /** Ends within this share of the model's optimum. Without it the model is solved in full. */
  gap?: number;
  /** The model holds every plan better than the best one, so its bound is the problem's. */
  isComplete?: boolean;
}

/** HiGHS's tolerances are absolute, so a trip's cost and each capacity are scaled to about this. */
const SCALE = 1e4;
const MOST_NODES = 200;

/** What the models over routes and over arcs have in common: a programme with a row for each resource in use. */
export class CapacityModel {
  readonly program: LinearProgram;
  /** By trip: the number of trucks to place. */
  readonly toPlace: number[];
  private readonly terms = new Map<number, Term[]>();
  private readonly rows = new Map<number, number>();
  /** The objective's own unit, in the model's. */
  private readonly scale: number;

  constructor(
    private readonly state: SearchState,
    private readonly request: ModelRequest,
  ) {
    this.program = new LinearProgram(state.options.linear);
    this.scale = request.ignoresCost ? SCALE : SCALE / state.costUnit;
    this.toPlace = state.problem.trips.map(({ count }) => count);
    for (const { trip } of request.fixed ?? []) this.toPlace[trip]--;
  }

  /** A variable for the number of a trip's trucks that do something. */
  addChoice(trip: number, cost: number, use: Amounts): number {
    const { ignoresCost, isRelaxed } = this.request;
    const variable = this.program.addVariable({
      cost: ignoresCost ? 0 : cost * this.scale,
      max: isRelaxed ? Infinity : this.toPlace[trip],
      isInteger: !isRelaxed,
    });
    for (const [resource, amount] of use) {
      if (!this.terms.has(resource)) this.terms.set(resource, []);
      this.terms.get(resource)!.push([variable, (SCALE * amount) / this.state.unitOf(resource)]);
    }
    return variable;
  }

  /** Solves and frees the model, and offers each plan that it meets. The bound is in the objective's own unit. */
  solve(start: LinearOptions['start'], decode: (values: Float64Array) => Assignment | undefined): LinearSolution {
    const { state, program, scale } = this;
    const { fixed = [], ignoresCost, isRelaxed, gap, isComplete } = this.request;
    const offer = (values: Float64Array): void => {
      const placed = decode(values);
      if (placed) state.offer([...fixed, ...placed]);
    };
    const raise = (bound: number): void => state.raiseBound(Math.min(bound / scale + costOf(fixed), state.value));
    try {
      const taken = loadOf(fixed);
      for (const [resource, terms] of this.terms) {
        if (ignoresCost) terms.push([program.addVariable({ cost: 1 }), -1]);
        const left = Math.max(0, maxOf(state.problem, resource) - (taken.get(resource) ?? 0));
        this.rows.set(resource, program.addRow(terms, { max: (SCALE * left) / state.unitOf(resource) }));
      }
      const solution = program.solve({
        effort: state.effort,
        start,
        ...(gap !== undefined && { gap, maxNodes: MOST_NODES }),
        onSolution: offer,
        onBound: isComplete ? raise : undefined,
      });
      if (solution.values && !isRelaxed) offer(solution.values);
      if (isComplete) raise(solution.bound);
      return { ...solution, bound: solution.bound / scale };
    } finally {
      program.dispose();
    }
  }

  /** What a unit of each scarce resource is worth, from a relaxed model's row prices. */
  pricesFrom(rowPrices: Float64Array): Amounts {
    const prices: Amounts = new Map();
    for (const [resource, row] of this.rows) {
      if (rowPrices[row] < 0)
        addTo(prices, resource, (-rowPrices[row] * SCALE) / this.state.unitOf(resource) / this.scale);
    }
    return prices;
  }
}
