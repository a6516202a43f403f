import { beforeAll, describe, expect, it } from 'vitest';
import { loadNetwork } from '../../../../src/import/load';
import { preparePlan } from '../../../../src/plan/criteria/families';
import { checkPlan } from '../../../../src/plan/format/check';
import { loadLinearSolver } from '../../../../src/plan/solving/linear-solver';
import { solvePlan } from '../../../../src/plan/solving/solve-plan';
import { networkOf, rowsOf, solveOn } from '../../../oracle/networks';
import { at, bypass, drive, LORRY, mapOf, node, relation, road } from '../../../roads/trips';
import { dataFile, describeWithData } from '../../../support/data';

beforeAll(loadLinearSolver, 60_000);

const interval = (criterion = 'regret') => ({ low: 'low', high: 'high', criterion });
const tableOf = (text: string) => networkOf(rowsOf('low high toll', text));

describe('four routes on which the criteria disagree', () => {
  const network = tableOf('1-2 2 7 0; 1-3 2 4 0; 2-3 6 13 0; 3-2 5 7 0; 2-4 1 9 1; 3-4 3 11 0');
  const solve = (plan: object) => solveOn(network, { from: '1', to: '4', ...plan });

  it.each([
    ['regret', { '124': 11, '134': 12, '1324': 13, '1234': 23 }],
    ['relative-regret', { '124': 11 / 5, '1324': 3, '134': 4, '1234': 23 / 3 }],
    ['induced-relative-regret', { '1324': 13 / 7, '124': 11 / 5, '1234': 23 / 8, '134': 4 }],
  ])('are ranked by %s', (criterion, values) => {
    const { routes, method } = solve({ minimize: interval(criterion), alternatives: 4 });
    const expected = Object.entries(values).sort((a, b) => a[1] - b[1]);
    expect(solve({ minimize: interval(criterion) }).method).toBe('double-oracle');
    expect(method).toBe('constrained-yen');
    expect(routes.map(({ nodes, value }) => [nodes.join(''), value])).toEqual(
      expected.map(([nodes, value]) => [nodes, expect.closeTo(value, 9)]),
    );
  });

  it('come with the rival and the scenario in which it wins', () => {
    const { routes } = solve({ minimize: interval('induced-relative-regret'), scoreBy: [interval('relative-regret')] });
    expect(routes[0].objective.rival).toMatchObject({ routeValue: 20, value: 7 });
    expect(routes[0].objective.rival!.scenario).toContain("this route's roads at their worst");
    expect(routes[0].scores![0].rival).toEqual({
      scenario: "the rival's roads at their best and all others at their worst",
      routeValue: 12,
      value: 3,
      arcs: [0, 4],
    });
  });

  it('are measured only against routes that keep the limits', () => {
    const { value, routes } = solve({ minimize: interval(), limits: [{ of: 'toll', max: 0 }] });
    expect([routes[0].nodes.join(''), value, routes[0].objective.rival]).toEqual(['134', 0, undefined]);
  });

  it('count a road afresh on each leg', () => {
    const twice = tableOf('a-b 5 10 0; a-b 7 12 0; b-a 1 1 0');
    const plan = { from: 'a', via: [{ at: 'b' }, { at: 'a' }], to: 'b', minimize: interval() };
    expect(solveOn(twice, plan).value).toBe(6);
  });

  it('are not called best by a heuristic that has no proof', () => {
    const result = solve({ minimize: interval(), method: 'pilot' });
    expect(result).toMatchObject({ status: 'feasible', value: 11, reason: 'The method pilot ended without a proof.' });
  });

  it('name the least limit on regret that would work', () => {
    const { reason } = solve({ minimize: { of: 'toll' }, limits: [{ ...interval(), max: 10 }] });
    expect(reason).toContain('the least that would work is 11');
  });

  it('have no regret on a trip that goes nowhere', () => {
    expect(solve({ to: '1', minimize: interval('relative-regret') })).toMatchObject({ status: 'optimal', value: 0 });
  });
});

it.each(['milp', 'selector-milp'])(
  '%s does not lower an induced ratio by driving in circles',
  (method) => {
    const roads = 's-1 10 100 0; 1-t 6 116 0; s-2 6 106 0; 2-t 6 106 0; 1-s 0 100 0; t-1 0 110 0';
    const result = solveOn(tableOf(roads), {
      from: 's',
      to: 't',
      minimize: interval('induced-relative-regret'),
      method,
    });
    expect(result).toMatchObject({ status: 'optimal', value: expect.closeTo(212 / 16 - 1, 9) });
  },
  60_000,
);

it("gives Coco and others' example its ratios of 120.94 and 167.04", () => {
  const roads = 's-1 100 10000 0; 1-t 65 10165 0; s-2 60 10060 0; 2-t 60 10060 0; 1-s 0 10000 0; t-1 0 10103 0';
  const plan = { from: 's', to: 't', minimize: interval('induced-relative-regret'), alternatives: 2 };
  const values = solveOn(tableOf(roads), plan).routes.map(({ value }) => value.toFixed(2));
  expect(values).toEqual(['120.94', '167.04']);
});

describe('on a map', () => {
  const minimize = { low: 'time', deviation: '400%', criterion: 'regret' };

  it('a route needs no more data than its times and delays', () => {
    const plan = { from: at(2, 0), to: at(38, 0), minimize: { low: 'time', deviation: 'delay', criterion: 'regret' } };
    const result = solveOn(mapOf(bypass()), plan);
    expect(result).toMatchObject({ status: 'optimal', routes: [{ objective: { unit: 'min' } }] });
    expect(result.estimates).not.toEqual([]);
  });

  it('a road that the truck may not use is no rival', () => {
    const network = mapOf(bypass({ maxheight: '3' }));
    expect(solveOn(network, { from: '1', to: '5', minimize }).value).toBeGreaterThan(0);
    expect(solveOn(network, { from: '1', to: '5', minimize, vehicle: LORRY }).value).toBe(0);
  });

  it('a road is no rival while a timed ban closes it', () => {
    const network = mapOf(bypass({ 'hgv:conditional': 'no @ (07:00-09:00)' }));
    const leaving = (time: string) =>
      solveOn(network, { from: '1', to: '5', minimize, vehicle: LORRY, depart: `2027-03-02T${time}` });
    expect(leaving('07:10')).toMatchObject({ status: 'optimal', value: 0 });
    expect(leaving('10:00').value).toBeGreaterThan(0);
  });

  it.each(['regret', 'relative-regret'])('a road has one value, whichever turn leads onto it (%s)', (criterion) => {
    const town = [...bypass(), node(7, 50, 0), node(8, 40, 9), road(50, [5, 7]), road(60, [5, 8])];
    const restricted = mapOf([
      ...town,
      relation(1, 'w20@from w40@via w60@to', { type: 'restriction', restriction: 'no_left_turn' }),
    ]);
    const { arcOf } = drive(restricted, [1, 7]).trip;
    const driven = arcOf.filter((arc) => arc >= 0);
    expect(new Set(driven).size).toBeLessThan(driven.length);
    const plan = { from: '1', to: '7', minimize: { ...minimize, criterion } };
    expect(solveOn(restricted, plan).value).toBeCloseTo(solveOn(mapOf(town), plan).value!, 9);
  });
});

describe('a faulty interval', () => {
  const network = tableOf('s-t 0 3 0; s-t 1.5 2 -1');
  it.each([
    [{ minimize: { low: 'low', criterion: 'regret' } }, 'minimize: give either high, or a deviation'],
    [{ minimize: { ...interval(), deviation: '5%' } }, 'minimize: give either high, or a deviation'],
    [
      { minimize: { ...interval(), low: 'high', high: 'low' } },
      /minimize.high: "low" is 0 on road 1 .* below its "high" of 3/,
    ],
    [{ minimize: { ...interval(), low: 'toll' } }, /minimize.low: "toll" is -1 on road 2 .* cannot be negative/],
    [{ minimize: interval('relative-regret') }, 'minimize.low: "low" is 0 along a whole route'],
    [{ minimize: interval(), method: 'selector-milp' }, 'method: selector-milp does not solve this "regret"'],
    [
      { minimize: { low: 'high', deviation: '10%', criterion: 'induced-relative-regret' }, method: 'selector-milp' },
      'method: selector-milp needs whole numbers',
    ],
    [
      { minimize: { of: 'low' }, limits: [{ ...interval('induced-relative-regret'), max: 1 }] },
      'limits[0].criterion: "induced-relative-regret" is no guarantee',
    ],
  ])('is refused: %j', (plan, message) => {
    expect(() => solveOn(network, { from: 's', to: 't', ...plan })).toThrow(message);
  });
});

describeWithData('observed days in Los Angeles', () => {
  it('leave a regret of 2216 as ranges, with a warning about correlation', { timeout: 60_000 }, async () => {
    const [file, scenarios] = ['arcs', 'scenarios'].map((name) => dataFile(`la-downtown-scenarios/${name}.csv`));
    const derive = { low: { scenarios, take: 'min' }, high: { scenarios, take: 'max' } };
    const plan = checkPlan({ network: file, from: '1221', to: '1256', derive, minimize: interval() });
    const network = await loadNetwork({ file });
    await preparePlan(network, plan);
    const result = solvePlan(network, plan);
    expect(result).toMatchObject({ status: 'optimal', value: 2216 });
    expect(result.warnings.join()).toContain('drops the correlation');
  });
});
