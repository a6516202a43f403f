import { describe, expect, test } from 'vitest';
import { compilePlan } from '../../../src/plan/compile/compiled-plan';
import { evaluateRoute } from '../../../src/plan/evaluate/route';
import { routeProblem } from '../../../src/plan/problem/route-problem';
import { searchPast, sketchRoute } from '../../../src/plan/solving/sketch';
import { solveRoute } from '../../../src/solve/methods';
import { Effort } from '../../../src/solve/search/effort';
import { at, mapOf, node, road } from '../../roads/trips';

// Between two towns 20 km apart lie a main road that bends, and a side street that does not.
function townsWith(oneway) {
  const side = { highway: 'residential' };
  const network = mapOf([
    ...[0, 10, 100, 200, 290, 300].map((column, i) => node(i + 1, column, 0)),
    node(7, 150, 60),
    ...[road(10, [1, 2], side), road(20, [2, 3], side), road(21, [3, 4], side), road(22, [4, 5], side)],
    road(30, [2, 7, 5], { highway: 'primary', oneway }),
    road(40, [5, 6], side),
  ]);
  const minimize = { of: 'length', deviation: '25%', budget: 1 };
  const compiled = compilePlan(network, { network: 'towns', from: at(5, 0), to: at(295, 0), minimize });
  const shown = [];
  const waysOf = (path) => evaluateRoute(compiled, minimize, path).ways.join();
  const supervised = () => ({ effort: new Effort(), onProgress: (path) => shown.push(waysOf(path)) });
  const sketch = sketchRoute(compiled, supervised);
  return { compiled, problem: routeProblem(compiled, minimize), sketch, shown, waysOf, supervised };
}

describe('a sketch', () => {
  test('keeps to main roads between the streets near its places, and is scored as on the whole trip', () => {
    const { compiled, sketch, shown } = townsWith('yes');
    expect(shown).toEqual(['10,30,40']);
    expect(sketch.value).toBeCloseTo(evaluateRoute(compiled, compiled.plan.minimize, sketch.path).value, 9);
  });

  test('is missing where no main road leads there', () => {
    expect(townsWith('-1').sketch).toBeUndefined();
  });

  test('gives way to a better route', () => {
    const { problem, sketch, supervised, waysOf } = townsWith('yes');
    const { paths, proven } = searchPast(sketch, problem, supervised(), (options) => solveRoute(problem, options));
    expect([waysOf(paths[0]), proven]).toEqual(['10,20,21,22,40', true]);
  });

  test('is the unproven answer of a search that stops without a route', () => {
    const { problem, sketch, supervised } = townsWith('yes');
    const stopped = { paths: [], bound: 1, proven: false };
    expect(searchPast(sketch, problem, supervised(), () => stopped)).toEqual({ ...stopped, paths: [sketch.path] });
  });
});
