import { describe, expect, test } from 'vitest';
import { sharedArray } from '../../src/network/shared-arrays';
import { designationFinding } from '../../src/report/model/risk';
import { at, mapOf, node, road } from '../roads/trips';
import { MARKUP, modelOf, town } from './reports';

const network = town();
const report = modelOf(network);
const column = ({ columns, rows }, heading: string) => {
  const index = columns.findIndex((candidate) => candidate.heading === heading);
  return rows.map((row) => row[index]);
};
const told = ({ directions }) => directions.map(({ action, road }) => `${action}: ${road}`);
const sum = (values) => values.reduce((a, b) => a + b, 0);
const plain = { roads: undefined, minimize: { of: 'length' } };

describe('directions', () => {
  test('name each turn and the road that it leads onto', () => {
    expect(told(report)).toEqual([
      'Head east: =1+1',
      'Turn left: улица Мира',
      'Turn right: Οδός Αθηνάς',
      `Turn right: ${MARKUP}`,
      'Turn left: Dock Road',
      'Arrive at the destination: Dock Road',
    ]);
    expect(column(report.tables.directions, 'Look out for')[2]).toBe('tunnel; height limit 4.2 m');
  });

  test('add up to the route when it starts and stops in the middle of a road', () => {
    const { subject, tables } = modelOf(network, { from: at(4, 0), via: [{ at: at(25, 5), name: 'Depot' }] });
    expect(sum(column(tables.directions, 'For (km)'))).toBeCloseTo(subject.chosen.totals.length, 9);
    const arrival = column(tables.directions, 'Instruction').indexOf('Arrive at Depot');
    expect(column(tables.directions, 'At (km)')[arrival]).toBeCloseTo(21 * 0.07295 + 5 * 0.1112, 2);
  });

  test('count the exits of a roundabout, but not a road that only enters it', () => {
    const ring = mapOf([
      ...[node(1, -10, 0), node(2, -1, 0), node(3, 0, -1), node(4, 1, 0), node(5, 0, 1), node(6, 0, 10)],
      ...[node(7, 0, -10), node(8, 10, 0)],
      road(10, [1, 2], { name: 'West' }),
      road(20, [2, 3, 4, 5, 2], { junction: 'roundabout' }),
      road(30, [3, 7], { name: 'South' }),
      road(40, [8, 4], { name: 'East', oneway: 'yes' }),
      road(50, [5, 6], { name: 'North' }),
    ]);
    expect(told(modelOf(ring, plain))[1]).toBe('At the roundabout, take the 2nd exit: North');
  });

  test('tell the side of a fork, and pass over a bend with no junction', () => {
    const fork = mapOf([
      ...[node(1, 0, -10), node(2, 0, 0), node(3, 10, 0), node(6, 30, -2), node(7, 30, 2)],
      road(10, [1, 2], { name: 'High Street' }),
      road(20, [2, 3], { name: 'High Street' }),
      road(30, [3, 6], { name: 'Low Road' }),
      road(40, [3, 7], { name: 'Hill Road' }),
    ]);
    expect(told(modelOf(fork, plain)).slice(0, -1)).toEqual(['Head north: High Street', 'Keep right: Low Road']);
  });

  test('see no fork in a street that the map holds twice', () => {
    const doubled = mapOf([
      ...[node(1, 0, -10), node(2, 0, 0), node(3, 0, 10), node(6, 0, 20)],
      ...[10, 20].map((id) => road(id, [1, 2, 3, 6], { name: 'High Street' })),
    ]);
    expect(told(modelOf(doubled, plain)).slice(0, -1)).toEqual(['Head north: High Street']);
  });

  test.each([
    ['secondary', ['Head north: High Street']],
    ['trunk', ['Head north: High Street', 'Keep left: High Street']],
  ])('tell of going straight on past a branch only on a fast road: %s', (highway, expected) => {
    const branch = mapOf([
      ...[node(1, 0, -10), node(2, 0, 0), node(3, 10, 0), node(6, 30, 0), node(7, 30, -8)],
      ...[
        [1, 2],
        [2, 3],
        [3, 6],
        [3, 7],
      ].map((nodes, id) => road(id + 1, nodes, { highway, name: 'High Street' })),
    ]);
    expect(told(modelOf(branch, plain)).slice(0, -1)).toEqual(expected);
  });
});

test('the comparison repeats the evaluator’s figures, and converts them once for US units', () => {
  const { chosen, nominal } = report.subject;
  const figures = [chosen, nominal].flatMap(({ objective }) => [objective.nominal, objective.worst]);
  expect(report.tables.comparison.rows[0]).toEqual(['Driving time (min)', 'Minimised', ...figures]);
  const us = modelOf(network, { vehicle: { weight: 36.287, height: 4.1148 } }, { units: 'us' });
  expect(us.tables.comparison.rows[1][0]).toBe('Distance (mi)');
  expect(us.tables.comparison.rows[1][2]).toBeCloseTo(chosen.totals.length / 1.609344, 9);
  expect(Object.fromEntries(us.trip).Vehicle).toMatch(/^13\.5\sft high, 80,000\slb laden/);
});

test('an arrival on the next day carries its date', () => {
  expect(column(report.tables.schedule, 'Arrival').slice(0, 2)).toEqual([
    '23:58',
    expect.stringMatching(/^3 Mar 00:0\d$/),
  ]);
});

test('tunnels, restrictions, overrides, sites and the planner’s assumptions are listed', () => {
  const { tables } = modelOf(network, { assumptions: { 'speed.top': 70 } });
  expect(tables.tunnels.rows).toEqual([['Οδός Αθηνάς', expect.closeTo(1.29, 1), expect.closeTo(1.46, 1), 'B']]);
  expect(tables.restrictions.rows).toEqual([['ADR tunnel category E', 'Underpass', '70']]);
  expect(tables.overrides.rows).toEqual([['Bypass (road 60)', 'delay set to 60']]);
  expect(tables.sites.rows).toEqual([['École Sainte-Thérèse', 'School', 111]]);
  expect(tables.assumptions.rows[0].slice(2, 6)).toEqual([70, 'km/h', 'The planner', 'Set in this plan']);
  expect(column(tables.assumptions, 'Status')).toContain('Not checked against the source');
});

test('the riskiest stretches come first, and add up to the route’s risk', () => {
  const risks = column(report.tables.stretches, 'Risk');
  expect(risks).toEqual(risks.toSorted((a, b) => b - a));
  expect(sum(risks)).toBeCloseTo(report.subject.chosen.totals.risk, 12);
});

test('people count once, in the band where they live, even on a road driven twice', () => {
  const homes = [at(10, 1), at(10, 3), at(10, -6), at(10, 9)];
  const [x, y] = [0, 1].map((axis) => Float64Array.from(homes, (home) => home[axis]));
  const population = { file: 'people.csv', x, y, count: Float64Array.of(1, 10, 100, 1000) };
  const street = mapOf([node(1, 0, 0), node(2, 20, 0), road(10, [1, 2], { highway: 'trunk' })]);
  const { exposure } = modelOf({ ...street, population }, { ...plain, via: [{ at: '2' }], to: '1' });
  expect(exposure).toEqual({ radiusMetres: 800, people: [[1, 11, 111]] });
});

test.each([
  [1.5, { miles: 100, share: 2 }, 'meets'],
  [1.49, { miles: 25, share: 0.25 }, 'meets'],
  [1.49, { miles: 25.1, share: 0.1 }, 'fails'],
  [1.2, { miles: 2, share: 0.26 }, 'fails'],
  [1, { miles: -5, share: -0.5 }, 'fails'],
  [1.2, undefined, 'no known unit'],
])('49 CFR 397.71: a ratio of %s with the detour %o %s', (ratio, detour, finding) => {
  expect(designationFinding(ratio, detour)).toContain(finding);
});

test('49 CFR 397.71 divides the nominal route’s risk by the robust one’s', () => {
  const { chosen, nominal } = report.subject;
  expect(column(report.tables.designation, 'Ratio')[0]).toBeCloseTo(nominal.totals.risk / chosen.totals.risk, 9);
});

test('the checksum follows what the network holds, not its file’s name', () => {
  const checksum = (changed) => modelOf({ ...network, ...changed }).provenance.network.checksum;
  const length = sharedArray(Float64Array, network.tail.length).map((_, arc) => network.columns.length[arc] + 1e-9);
  expect(checksum({ about: { ...network.about, file: 'copy.hwn' } })).toBe(report.provenance.network.checksum);
  expect(checksum({ columns: { ...network.columns, length } })).not.toBe(report.provenance.network.checksum);
});

test('warnings are those of the route reported on, with places by name', () => {
  const roads = { overrides: [{ road: '60', tags: { tunnel: 'yes' }, values: { delay: 60 } }] };
  const [first, second] = [1, 2].map((route) =>
    modelOf(network, { roads, alternatives: 2, to: at(40, -9) }, { route }),
  );
  expect(first.warnings.route).toEqual([expect.stringMatching(/^Destination /)]);
  expect(second.warnings.route[0]).toMatch(/^The route uses .* unknown: Bypass/);
});

test('a second choice is never called the best, and a route that does not exist is refused', () => {
  const second = modelOf(network, { alternatives: 2 }, { route: 2 });
  expect(second.verdict.title).toBe('Route 2 of 2, chosen by the planner');
  expect(told(second).join()).toContain('Bypass');
  expect(() => modelOf(network, { alternatives: 2 }, { route: 3 })).toThrow('there is no route 3');
});
