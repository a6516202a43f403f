import { readFileSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { checkedAnyPlan } from '../../src/engine/arguments';
import { reportJob } from '../../src/engine/report-job';
import { runReportJobs } from '../../src/engine/run-report';
import { solvePlan } from '../../src/plan/solving/solve-plan';
import { scratchFolder } from '../support/scratch';

vi.mock('../../src/plan/solving/solve-plan', { spy: true });

const { path, write } = scratchFolder();

it('solves a route once for all of its files', async () => {
  const network = write('roads.csv', 'from,to,time\nMill,Quay,1\n');
  const plan = checkedAnyPlan({ network, from: 'Mill', to: 'Quay', minimize: { of: 'time' } });
  const files = [path('route.csv'), path('route.html')];
  await runReportJobs(await Promise.all(files.map((file) => reportJob(plan, file, {}))), {});
  expect(solvePlan).toHaveBeenCalledOnce();
  for (const file of files) expect(readFileSync(file, 'utf8')).toContain('Go to Quay');
});
