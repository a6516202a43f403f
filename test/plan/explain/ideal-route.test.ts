import fc from 'fast-check';
import { expect, test } from 'vitest';
import { idealSteps } from '../../../src/plan/explain/ideal-route';
import { withoutRules } from '../../../src/roads/rules/road-rules';
import { sumOver } from '../../../src/roads/steps';
import { layMapTrip } from '../../../src/roads/trip/map-leg';
import { roadGraph } from '../../../src/roads/trip/road-graph';
import { spotAtNode } from '../../../src/roads/trip/spot';
import { ShortestPathTree } from '../../../src/solve/search/shortest-path-tree';
import { mapOf, node, road } from '../../roads/trips';

const NODES = 7;
const anyNode = fc.integer({ min: 1, max: NODES });
const anyRoad = fc.tuple(anyNode, anyNode, fc.boolean()).filter(([from, to]) => from !== to);
const anySpot = fc.tuple(fc.nat(), fc.constantFrom(-1, 0.25, 0.5));

test('costs what the best path of the unrestricted trip does, from and to nodes and the middles of roads', () => {
  const cases = fc.tuple(
    fc.array(anyRoad, { minLength: 1, maxLength: 12 }),
    fc.array(fc.constantFrom(0, 1, 1, 2, 5), { minLength: 24, maxLength: 24 }),
    fc.boolean(),
    fc.tuple(anySpot, anySpot),
  );
  fc.assert(
    fc.property(cases, ([roads, rates, isPositive, ends]) => {
      const network = mapOf([
        ...Array.from({ length: NODES }, (_, i) => node(i + 1, (i * i) % 11, (3 * i) % 7)),
        ...roads.map(([from, to, oneWay], i) => road(i + 1, [from, to], oneWay ? { oneway: 'yes' } : {})),
      ]);
      const weight = network.columns.length.map((length, arc) => length * (rates[arc] + Number(isPositive)));
      const [from, to] = ends.map(([pick, share]) =>
        share < 0 ? spotAtNode(pick % network.x.length) : { node: -1, road: pick % roads.length, share },
      );
      const rules = withoutRules(network);
      const { graph, stops, arcOf, parts } = layMapTrip(network, rules, roadGraph(network, rules), [from, to]);
      const onTrip = Float64Array.from(arcOf, (arc, move) =>
        arc < 0 ? 0 : sumOver([{ arc, start: 0, end: 1, leg: 0, ...parts.get(move) }], weight),
      );
      const tree = new ShortestPathTree().start({ graph, weight: onTrip, root: stops[0], direction: 'forward' });

      const least = tree.growTo(stops[1]);
      const steps = idealSteps(network, weight, from, to);
      expect(sumOver(steps, weight)).toBeCloseTo(least < Infinity ? least : 0, 9);
      steps.slice(1).forEach(({ arc }, i) => expect(network.tail[arc]).toBe(network.head[steps[i].arc]));
    }),
    { seed: 1, numRuns: 300 },
  );
});
