import type { Network } from '../../../network/network';
import { solveStock } from '../../../solve/stock/scenario-generation';
import { amountInWords } from '../../display/wording';
import { STOP_REASONS } from '../../explain/no-route';
import { loadLinearSolver } from '../../solving/linear-solver';
import type { WithRows } from '../../tables/rows';
import type { Answer, KindControls } from '../kind';
import { compileStock } from './compile';
import { evaluateStock } from './evaluate';
import type { StockResult, StockSchedule } from './result';
import type { StockPlan } from './schema';

export async function solveStockPlan(
  plan: WithRows<StockPlan>,
  network: Network | undefined,
  { effort, improve }: KindControls<StockResult>,
): Promise<Answer<StockResult>> {
  const compiled = compileStock(plan, network);
  const { problem, sites, rows } = compiled;
  const solver = await loadLinearSolver();
  const forecast = solveStock({ ...problem, budget: 0 }, { solver, effort: effort.share(0.5, 2) });
  const nominal = forecast.proven ? evaluateStock(compiled, forecast.deliveries!) : null;
  const planned =
    plan.demands[0].planned === undefined
      ? null
      : evaluateStock(
          compiled,
          rows.map((row) => plan.demands[row].planned!),
        );

  const answerOf = (schedule: StockSchedule, bound: number): Answer<StockResult> => ({
    ...schedule,
    status: 'feasible',
    value: schedule.costs.worst,
    bound: Math.min(Math.max(bound, forecast.bound), schedule.costs.worst),
    method: 'scenario-generation',
    summary: summaryOf(schedule, nominal),
    sites,
    nominal,
    planned,
  });
  // Delivering nothing is always allowed.
  const start = forecast.deliveries ?? rows.map(() => 0);
  const {
    deliveries = start,
    bound,
    proven,
  } = solveStock(problem, {
    solver,
    effort,
    start,
    onProgress: (found) =>
      improve(found.bound, () => answerOf(evaluateStock(compiled, found.deliveries ?? start), found.bound)),
  });
  const answer = answerOf(evaluateStock(compiled, deliveries), bound);
  if (proven) return { ...answer, status: 'optimal', bound: answer.value };
  return { ...answer, reason: effort.stopped ? STOP_REASONS[effort.stopped] : 'Rounding prevents a proof.' };
}

function summaryOf({ costs }: StockSchedule, nominal: StockSchedule | null): string {
  const own = `These deliveries cost at most ${amountInWords(costs.worst)}`;
  if (!nominal) return `${own}.`;
  const saved = nominal.costs.worst - costs.worst;
  if (saved <= 1e-9 * costs.worst) return `${own}. Delivering to the forecast does as well, even at worst.`;
  const price = Math.max(0, costs.nominal - nominal.costs.nominal);
  return `${own}, which is ${amountInWords(saved)} less than delivering to the forecast can. If the forecast holds, they cost ${amountInWords(price)} more.`;
}
