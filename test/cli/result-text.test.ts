import { expect, test } from 'vitest';
import { resultText } from '../../src/cli/result-text';
import { loadNetwork } from '../../src/import/load';
import { solvePlan } from '../../src/plan/solving/solve-plan';
import { scratchFolder } from '../support/scratch';

const file = scratchFolder().write('roads.csv', 'from,to,time,delay\na,b,1,9\nb,d,1,9\na,c,2,1\nc,d,2,1\n');
const network = await loadNetwork({ file });
const plan = { network: file, from: 'a', to: 'd', minimize: { of: 'time', deviation: 'delay', budget: 1 } };
const result = solvePlan(network, plan);
const [first, second] = [result.routes[0], result.nominal!];

const shown = (changes: object, routes: object[]) =>
  resultText({ place: 'plan.json', plan: { ...plan, ...changes }, network, result: { ...result, routes } }).join('\n');

test('alternatives are listed with their values and overlap', () => {
  expect(shown({ alternatives: 2 }, [first, { ...second, overlap: 0.25 }])).toContain(`Alternatives
      Nominal   Worst case   Overlap
  1         4            5             a > c > d
  2         2           11       25%   a > b > d`);
});

test('a trade-off lists sums, intervals and sets under the names of their axes', () => {
  const tradeOff = [{ of: 'risk' }, { low: 'fast', high: 'slow' }, { set: 'permit' }];
  const routes = [
    { ...first, values: [2.5e-7, [4, 6], ['A', 'B']] },
    { ...second, values: [12_345.6, [2, 20], []] },
  ];
  expect(shown({ minimize: undefined, tradeOff }, routes)).toContain(`Trade-off
        risk   fast to slow   permit
  1   2.5e-7         4 to 6   {A, B}   a > c > d
  2   12,346        2 to 20       {}   a > b > d`);
});
