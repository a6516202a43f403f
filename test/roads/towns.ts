// Seeded towns with every kind of restriction.
import { seededRandom } from '../../src/solve/random';
import { at, mapOf, node, relation, road } from './trips';

const SIDE = 6;
const TAGS = [
  ...[{}, {}, {}, {}, { oneway: 'yes' }, { hgv: 'destination' }, { hgv: 'destination' }],
  ...[{ maxheight: '3.5' }, { maxweight: '12' }, { 'hgv:conditional': 'no @ (12:00-13:00)' }],
];

/** A crooked grid, and a maker of places at its junctions and along its roads. */
export function townOf(seed) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  const nodes = Array.from({ length: SIDE * SIDE }, (_, i) =>
    node(i + 1, 10 * (i % SIDE) + 3 * random(), 10 * Math.floor(i / SIDE) + 3 * random()),
  );
  const roads = nodes.flatMap(({ id }) => [
    ...(id % SIDE > 0 ? [road(id, [id, id + 1], TAGS[below(TAGS.length)])] : []),
    ...(id + SIDE <= nodes.length ? [road(100 + id, [id, id + SIDE], TAGS[below(TAGS.length)])] : []),
  ]);
  const turns = [2, 9, 16, 21].map((id) =>
    relation(id, `w${id - 1}@from n${id}@via w${100 + id}@to`, { type: 'restriction', restriction: 'no_left_turn' }),
  );
  const anyPlace = () => (random() < 0.3 ? String(2 + below(SIDE - 2)) : at(52 * random(), 52 * random()));
  return { network: mapOf([...nodes, ...roads, ...turns]), anyPlace };
}
