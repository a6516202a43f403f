// Linear and mixed-integer programmes, minimised by HiGHS (Huangfu and Hall 2018).
import type { Highs, Model, SparseMatrix } from 'highs';
import { InputError } from '../../network/input-error';
import type { Effort } from '../search/effort';

export type LinearSolver = Highs;

export type Term = [variable: number, coefficient: number];

/** Coefficients by variable or, for a variable, by row. No index may come twice. */
export type Terms = Iterable<readonly [index: number, coefficient: number]>;

/** By default a variable is continuous, free of cost and not negative. */
export interface Variable {
  cost?: number;
  min?: number;
  max?: number;
  isInteger?: boolean;
}

export interface LinearOptions {
  effort: Effort;
  /** A solution to start from. The values of its integer variables are enough. */
  start?: Terms;
  /** Ends the branching after this many nodes: unlike a time limit, at the same place on every run. */
  maxNodes?: number;
  /** With integer variables: ends as `unknown` once the best solution is within this share of the bound. */
  gap?: number;
  /** With integer variables: told each better solution, and often the bound. */
  onSolution?(values: Float64Array): void;
  onBound?(bound: number): void;
}

export interface LinearSolution {
  /** `unknown` is a solve that was stopped, or that rounding defeated. */
  status: 'optimal' | 'infeasible' | 'unknown';
  /** No solution is worth less. */
  bound: number;
  /** The best solution, if one was found. */
  values?: Float64Array;
  /** Without integer variables: what one more unit of each row's bound would add to the optimum. */
  prices?: Float64Array;
}

/** HiGHS refuses a larger one. */
const LARGEST_COEFFICIENT = 1e15;
const OUT_OF_SCALE =
  'The figures of this plan differ too much in size to be solved together. Check its largest and smallest, and their units.';

interface Line {
  min: number;
  max: number;
  terms: Terms;
}

/** It may grow between solves, and then starts from its last basis. Its memory is freed only by `dispose`. */
export class LinearProgram {
  private readonly model: Model;
  private variableCount = 0;
  private rowCount = 0;
  private hasIntegers = false;
  /** HiGHS rebuilds its matrix at each addition, so they are passed in batches. */
  private newVariables: (Line & Required<Variable>)[] = [];
  private newRows: Line[] = [];

  constructor(private readonly solver: LinearSolver) {
    this.model = solver.createModel();
    this.model.options.set({ output_flag: false, mip_abs_gap: 0 });
  }

  addVariable({ cost = 0, min = 0, max = Infinity, isInteger = false }: Variable = {}, inRows?: Terms): number {
    if (inRows && this.newRows.length > 0) this.passAdditions();
    this.newVariables.push({ cost, min, max, isInteger, terms: inRows ?? [] });
    this.hasIntegers ||= isInteger;
    return this.variableCount++;
  }

  addRow(terms: Terms, { min = -Infinity, max = Infinity }: { min?: number; max?: number }): number {
    this.newRows.push({ min, max, terms });
    return this.rowCount++;
  }

  solve({ effort, start, maxNodes, gap = 0, onSolution, onBound }: LinearOptions): LinearSolution {
    if (effort.shouldStop()) return { status: 'unknown', bound: -Infinity };
    const { model, hasIntegers } = this;
    const { callbackType, modelStatus, solutionStatus } = this.solver.constants;
    this.passAdditions();
    if (start) model.setSolution(sparse([start]));
    model.zeroAllClocks();
    model.options.set('mip_rel_gap', gap);
    if (maxNodes !== undefined) model.options.set('mip_max_nodes', maxNodes);
    if (effort.secondsLeft < Infinity) model.options.set('time_limit', effort.secondsLeft);

    const interruptIfDue = (event: { interrupt(): void }): undefined => {
      if (effort.shouldStop()) event.interrupt();
    };
    const { modelStatus: status } = model.run({
      [callbackType.simplexInterrupt]: interruptIfDue,
      [callbackType.mipImprovingSolution]: ({ data }) => void onSolution?.(data.mip_solution!),
      [callbackType.mipInterrupt]: (event) => {
        onBound?.(event.data.mip_dual_bound ?? -Infinity);
        interruptIfDue(event);
      },
    });
    if (status === modelStatus.infeasible) return { status: 'infeasible', bound: Infinity };
    if (status === modelStatus.timeLimit) effort.stopped ??= 'time';

    const isSolved = status === modelStatus.optimal && !(gap > 0 && hasIntegers);
    const hasValues = isSolved || model.info.get('primal_solution_status') === solutionStatus.feasible;
    const solution = hasValues ? model.getSolution() : undefined;
    const isCutShort = status === modelStatus.timeLimit || status === modelStatus.interrupted;
    const openBound = hasIntegers && isCutShort ? Number(model.info.get('mip_dual_bound')) : -Infinity;
    return {
      status: isSolved ? 'optimal' : 'unknown',
      bound: isSolved ? model.getObjectiveValue() : openBound,
      values: solution?.colValue,
      prices: isSolved && !hasIntegers ? solution!.rowDual : undefined,
    };
  }

  dispose(): void {
    this.model.dispose();
  }

  private passAdditions(): void {
    const { model, newVariables, newRows, variableCount } = this;
    if (newVariables.length > 0) {
      const [numRows, numCols] = [this.rowCount - newRows.length, newVariables.length];
      const cost = Float64Array.from(newVariables, (variable) => variable.cost);
      model.addCols({ cost, ...batch(newVariables, { format: 'csc', numRows, numCols }) });
      if (this.hasIntegers) {
        const range = { kind: 'range', from: variableCount - numCols, to: variableCount - 1 } as const;
        const types = Int32Array.from(newVariables, ({ isInteger }) => Number(isInteger));
        model.changeColsIntegrality(range, types);
      }
    }
    if (newRows.length > 0)
      model.addRows(batch(newRows, { format: 'csr', numRows: newRows.length, numCols: variableCount }));
    this.newVariables = [];
    this.newRows = [];
  }
}

function batch(
  lines: readonly Line[],
  shape: Pick<SparseMatrix, 'format' | 'numRows' | 'numCols'>,
): { lower: Float64Array; upper: Float64Array; matrix: SparseMatrix } {
  return {
    lower: Float64Array.from(lines, ({ min }) => min),
    upper: Float64Array.from(lines, ({ max }) => max),
    matrix: { ...shape, ...sparse(lines.map(({ terms }) => terms)) },
  };
}

function sparse(lines: readonly Terms[]): Pick<SparseMatrix, 'starts' | 'indices' | 'values'> {
  const starts = new Int32Array(lines.length + 1);
  const indices: number[] = [];
  const values: number[] = [];
  lines.forEach((terms, line) => {
    for (const [index, coefficient] of terms) {
      if (Math.abs(coefficient) >= LARGEST_COEFFICIENT) throw new InputError(OUT_OF_SCALE);
      indices.push(index);
      values.push(coefficient);
    }
    starts[line + 1] = indices.length;
  });
  return { starts, indices: Int32Array.from(indices), values: Float64Array.from(values) };
}
