import { describe, expect, it } from 'vitest';
import { loadNetwork } from '../../../src/import/load';
import { tagsAt } from '../../../src/network/network';
import { scratchFolder } from '../../support/scratch';
import { arcName, node, relation, road, toXml, way } from './sample-maps';

const { write } = scratchFolder();

//      6     7           9
//      |     v           |
//  1 - 2 --- 3 - 4 - 5 - 10
//      |     :           |
//      8     12          11
const STREETS = [
  ...Array.from({ length: 12 }, (_, i) => node(i + 1, i, i % 3)),
  road(1, [1, 2]),
  road(2, [3, 2]),
  road(3, [3, 4, 5]),
  road(4, [2, 6]),
  road(5, [7, 3], { oneway: 'yes' }),
  road(6, [8, 2]),
  road(7, [5, 10]),
  road(8, [9, 10, 11]),
  way(9, [3, 12], { highway: 'footway' }),
  node(4, 3, 0, { barrier: 'gate' }),
];

async function resolve(members, tags) {
  const restriction = typeof tags === 'string' ? { restriction: tags } : tags;
  const elements = [relation(50, members, { type: 'restriction', ...restriction }), ...STREETS];
  const network = await loadNetwork({ file: write('map.osm', toXml(elements)) });
  const { start, arcs, tags: tagSets } = network.map.turnRestrictions;
  return {
    turns: Array.from(tagSets, (_, i) =>
      Array.from(arcs.subarray(start[i], start[i + 1]), (arc) => arcName(network, arc)).join(' '),
    ),
    tags: Array.from(tagSets, (tagSet) => tagsAt(network.map, tagSet))[0],
    warnings: network.about.warnings,
  };
}

describe('a turn restriction', () => {
  it.each([
    ['at a node', 'w1@from n2@via w4@to', 'no_left_turn', ['1>2 2>6']],
    ['against the order of its ways', 'w4@from n2@via w6@to', 'only_straight_on', ['6>2 2>8']],
    ['that bans turning back', 'w1@from n2@via w1@to', 'no_u_turn', ['1>2 2>1']],
    [
      'that bans turning back in the middle of a way',
      'w8@from n10@via w8@to',
      'no_u_turn',
      ['9>10 10>9', '11>10 10>11'],
    ],
    ['with several from ways', 'w1@from w6@from n2@via w4@to', 'no_entry', ['1>2 2>6', '8>2 2>6']],
    ['along a way', 'w5@from w2@via w6@to', 'no_u_turn', ['7>3 3>2 2>8']],
    ['along ways listed out of order', 'w1@from w3@via w2@via w7@to', 'no_straight_on', ['1>2 2>3 3>4 4>5 5>10']],
    ['along ways driven backwards', 'w7@from w3@via w2@via w4@to', 'no_right_turn', ['10>5 5>4 4>3 3>2 2>6']],
    ['into the end of a one-way road', 'w2@from n3@via w5@to', 'no_left_turn', []],
    ['into a footpath', 'w2@from n3@via w9@to', 'no_right_turn', []],
    ['out of a footpath', 'w9@from n3@via w2@to', 'only_left_turn', []],
  ])('%s becomes its arcs', async (_, members, value, turns) => {
    expect(await resolve(members, value)).toMatchObject({ turns, warnings: [] });
  });

  it('keeps its vehicles, conditions and exceptions', async () => {
    const tags = { except: 'psv', 'restriction:hgv:conditional': 'no_left_turn @ (07:00-09:00)' };
    expect((await resolve('w1@from n2@via w4@to', { ...tags, note: 'x' })).tags).toEqual(tags);
  });

  it('may have 100 members, and is reported if it has more', async () => {
    const withMembers = (count: number) =>
      resolve(`w1@from n2@via w4@to${' n1@location_hint'.repeat(count - 3)}`, 'no_left_turn');
    expect(await withMembers(100)).toMatchObject({ turns: ['1>2 2>6'], warnings: [] });
    expect(await withMembers(101)).toMatchObject({ turns: [], warnings: [expect.stringContaining('1 (id 50)')] });
  });

  it('takes its vehicle from the older form of type', async () => {
    const { tags } = await resolve('w1@from n2@via w4@to', { type: 'restriction:hgv', restriction: 'no_left_turn' });
    expect(tags).toEqual({ 'restriction:hgv': 'no_left_turn' });
  });

  it('that orders a turn out of the extract bans every turn inside it', async () => {
    expect(await resolve('w5@from n3@via w99@to', 'only_straight_on')).toEqual({
      turns: ['7>3 3>2', '7>3 3>4'],
      tags: { restriction: 'no_straight_on' },
      warnings: [],
    });
  });

  it.each([
    ['lacks its via', 'w1@from w4@to', 'no_left_turn'],
    ['names a way that the file lacks', 'w99@from n2@via w4@to', 'no_left_turn'],
    ['names a node that the file lacks', 'w1@from n99@via w4@to', 'no_left_turn'],
    ['names ways that do not meet', 'w1@from n2@via w7@to', 'no_left_turn'],
    ['has a gap between its via ways', 'w1@from w2@via w7@via w8@to', 'no_left_turn'],
    ['could mean either of two turns', 'w7@from n10@via w8@to', 'no_left_turn'],
    ['orders a turn against a one-way road', 'w2@from n3@via w5@to', 'only_left_turn'],
    ['does not say what it restricts', 'w1@from n2@via w4@to', {}],
  ])('that %s is reported', async (_, members, tags) => {
    const warnings = [expect.stringMatching(/^Turn restrictions that do not fit.*: 1 \(id 50\)/)];
    expect(await resolve(members, tags)).toMatchObject({ turns: [], warnings });
  });
});
