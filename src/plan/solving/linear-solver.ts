import type { LinearSolver } from '../../solve/linear/linear-program';

let loading: Promise<LinearSolver> | undefined;
let loaded: LinearSolver | undefined;

/** Compiles HiGHS, once a thread, and only for the plans that need it. */
export async function loadLinearSolver(): Promise<LinearSolver> {
  loading ??= import('highs').then(({ default: load }) => load());
  return (loaded = await loading);
}

export function linearSolver(): LinearSolver {
  if (!loaded) throw new Error('The linear solver is not loaded: preparePlan must come before solvePlan.');
  return loaded;
}
