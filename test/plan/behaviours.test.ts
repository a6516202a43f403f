// Faults that planners have reported against other routers, each tried from the map file to the result.
import { expect, test } from 'vitest';
import { loadNetwork } from '../../src/import/load';
import { planSchema } from '../../src/plan/schema';
import { solvePlan } from '../../src/plan/solving/solve-plan';
import { toXml } from '../import/osm/sample-maps';
import { at, bypass, LORRY, node, PETROL, relation, road } from '../roads/trips';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();

async function solve(elements, plan = {}) {
  const file = scratch.write('town.osm', toXml(elements));
  const whole = planSchema.parse({ network: file, from: '1', to: '5', minimize: { of: 'length' }, ...plan });
  return solvePlan(await loadNetwork({ file }), whole);
}

const SHORT = '10 20 40';
const LONG = '10 30 40';
const waysOf = ({ routes }) => routes.map(({ ways }) => ways.join(' '));
const routeOver = async (elements, plan) => waysOf(await solve(elements, plan))[0];

/** Gives each way of `bypass` its minutes, and any other values. */
const timed = (valuesByWay) => ({
  clock: { of: 'time' },
  roads: { overrides: Object.entries(valuesByWay).map(([road, values]) => ({ road, values })) },
});
const QUICK_BUT_LONG = timed({ 10: { time: 5 }, 20: { time: 30 }, 30: { time: 10 }, 40: { time: 5 } });

test.each([
  ['short', 8, 49, 1],
  ['long', 8, 49, 60],
  ['long American', -100, 35, 60],
  ['southern', 140, -30, 20],
])('a hazmat ban holds on a %s route', async (_, longitude, latitude, scale) => {
  const map = bypass({ hazmat: 'no' }).map((element) => ({
    ...element,
    lon: longitude + scale * (element.lon - 8),
    lat: latitude + scale * (element.lat - 49),
  }));
  expect(await routeOver(map, { load: PETROL })).toBe(LONG);
});

test.each([
  ['height', 'maxheight'],
  ['width', 'maxwidth'],
  ['length', 'maxlength'],
  ['weight', 'maxweight'],
  ['weightRating', 'maxweightrating'],
  ['axleLoad', 'maxaxleload'],
  ['axles', 'maxaxles'],
])('a limit on %s works when it is the only figure set', async (figure, key) => {
  expect(await routeOver(bypass({ [key]: '3' }), { vehicle: { [figure]: 4 } })).toBe(LONG);
  expect(await routeOver(bypass({ [key]: '3' }), { vehicle: { [figure]: 3 } })).toBe(SHORT);
});

test('a truck without dangerous goods ignores hazmat tags', async () => {
  const map = bypass({ hazmat: 'no', 'hazmat:water': 'no', 'hazmat:adr_tunnel_cat': 'E' });
  expect(await routeOver(map, { vehicle: LORRY })).toBe(SHORT);
});

test('a destination road serves a stop on it, and never through traffic', async () => {
  const map = bypass({ hgv: 'destination' });
  expect(await routeOver(map, { to: at(25, 0) })).toBe('10 20');
  expect(await routeOver(map, { via: [{ at: at(25, 0) }] })).toBe(SHORT);
  expect(await routeOver(map)).toBe(LONG);
});

test('a code E load passes a category C tunnel, and a code B load does not', async () => {
  const map = bypass({ tunnel: 'yes', 'hazmat:adr_tunnel_cat': 'C' });
  expect(await routeOver(map, { load: { tunnelCode: 'E' } })).toBe(SHORT);
  expect(await routeOver(map, { load: { tunnelCode: 'B' } })).toBe(LONG);
});

test('a limit on a node blocks like one on a way, and the detour says so', async () => {
  const result = await solve(bypass({}, { maxheight: '3.5' }), { vehicle: LORRY });
  expect(waysOf(result)).toEqual([LONG]);
  expect(result.obstacles).toMatchObject([{ restriction: 'height limit of 3.5 m', roadName: 'Short Street' }]);
});

test('relaxing legal rules never lifts a physical clearance or a weight limit', async () => {
  const roads = { overrides: [{ road: '20', tags: { hgv: 'yes', maxheight: 'none' } }] };
  const legal = { hgv: 'no', maxheight: '3' };
  const plan = { vehicle: LORRY, roads };
  expect(await routeOver(bypass(legal), plan)).toBe(SHORT);
  expect(await routeOver(bypass({ ...legal, 'maxheight:physical': '3.5' }), plan)).toBe(LONG);
  expect(await routeOver(bypass({ ...legal, maxweight: '12' }), plan)).toBe(LONG);
});

test.each([
  ['10 st', 9.07],
  ['80000 lbs', 36.28],
])('%s is converted exactly once', async (maxweight, tonnes) => {
  expect(await routeOver(bypass({ maxweight }), { vehicle: { weight: tonnes } })).toBe(SHORT);
  expect(await routeOver(bypass({ maxweight }), { vehicle: { weight: tonnes + 0.01 } })).toBe(LONG);
});

test('a timed limit applies when the truck gets there within its hours, and only then', async () => {
  const map = bypass({ 'maxweight:conditional': '3.5 @ (06:00-08:30)' });
  const minutes = timed({ 10: { time: 20 }, 20: { time: 1 }, 30: { time: 10 }, 40: { time: 5 } });
  const plan = { ...minutes, vehicle: LORRY, timeZone: 'Europe/Berlin', waiting: 'forbidden' };
  const leavingAt = (time) => routeOver(map, { ...plan, depart: `2027-03-02T${time}` });
  expect(await leavingAt('05:30')).toBe(SHORT);
  expect(await leavingAt('05:50')).toBe(LONG);
  expect(await leavingAt('08:00')).toBe(LONG);
  expect(await leavingAt('08:20')).toBe(SHORT);
});

test('a destination exemption from a limit works', async () => {
  const map = bypass({ 'maxweightrating:hgv': '7.5', 'maxweightrating:hgv:conditional': 'none @ destination' });
  expect(await routeOver(map, { vehicle: LORRY, to: at(25, 0) })).toBe('10 20');
  expect(await routeOver(map, { vehicle: LORRY })).toBe(LONG);
});

test('an exact search finds the one route that just meets a limit, on every run', async () => {
  const plan = { ...QUICK_BUT_LONG, limits: [{ of: 'time', max: 20 }] };
  const [first, second] = [await solve(bypass(), plan), await solve(bypass(), plan)];
  expect([first.status, ...waysOf(first)]).toEqual(['optimal', LONG]);
  expect(second.routes).toEqual(first.routes);
});

test('roads that use none of a resource are counted correctly', async () => {
  const delays = timed({ 10: { delay: 0 }, 20: { delay: 1 }, 30: { delay: 0 }, 40: { delay: 0 } });
  const result = await solve(bypass(), { ...delays, limits: [{ of: 'delay', max: 0 }] });
  expect(waysOf(result)).toEqual([LONG]);
  expect(result.routes[0].totals.delay).toBe(0);
});

test('a duration limit and a time window hold together', async () => {
  const planWith = (max, close) => ({ ...QUICK_BUT_LONG, limits: [{ of: 'time', max }], via: [{ at: '4', close }] });
  expect(await routeOver(bypass(), planWith(40, 35))).toBe(SHORT);
  expect(await routeOver(bypass(), planWith(39, 35))).toBe(LONG);
  expect(await routeOver(bypass(), planWith(40, 34))).toBe(LONG);
  expect((await solve(bypass(), planWith(19, 35))).status).toBe('infeasible');
  expect((await solve(bypass(), planWith(40, 14))).status).toBe('infeasible');
});

test('"no route" names the restriction, limit or window responsible', async () => {
  const onlyWay = bypass({ maxheight: '3.5' }).filter(({ type, id }) => type !== 'way' || id !== 30);
  const results = [
    await solve(onlyWay, { vehicle: LORRY, from: at(0, 0), to: at(40, 0) }),
    await solve(bypass(), { ...QUICK_BUT_LONG, limits: [{ of: 'time', max: 19 }] }),
    await solve(bypass(), { ...QUICK_BUT_LONG, via: [{ at: '4', name: 'Depot', close: 14 }] }),
  ];
  expect(results).toMatchObject(
    [/height limit of 3.5 m.*Short Street/, /time.*19|19.*time/i, /Depot/].map((reason) => ({
      status: 'infeasible',
      reason: expect.stringMatching(reason),
    })),
  );
});

test('a stop far from any road is flagged, and one that cannot be reached gets no distance', async () => {
  const far = await solve(bypass(), { via: [{ at: at(35, -10) }] });
  expect(far.warnings).toContainEqual(expect.stringMatching(/via\[0\].*far from any road.*1.1 km/));
  expect(far.places[1].snapMetres).toBeCloseTo(1112, 0);

  const island = [node(7, 0, 50), node(8, 10, 50), road(50, [7, 8])];
  const unreachable = await solve([...bypass(), ...island], { via: [{ at: at(5, 50) }] });
  expect(unreachable).toMatchObject({ status: 'infeasible', value: null, routes: [] });
});

test('a missing speed takes the stated default', async () => {
  const assumptions = { 'speed.residential.rural': 20, 'speed.residential.urban': 20 };
  const { totals } = (await solve(bypass(), { assumptions })).routes[0];
  expect(totals.time).toBeCloseTo((60 * totals.length) / 20, 6);
});

test('breaks follow accumulated driving, not the clock, and a long enough wait counts as one', async () => {
  const breaksWith = async (minutes, stop) => {
    const driving = timed({ 10: { time: 200 }, 20: { time: minutes }, 30: { time: 900 }, 40: { time: 10 } });
    const { routes } = await solve(bypass(), { ...driving, breaks: 'eu', via: [{ at: '2', ...stop }] });
    return routes[0].schedule.filter(({ kind }) => kind === 'break').map(({ duration }) => duration);
  };
  expect(await breaksWith(55, { service: 100 })).toEqual([]);
  expect(await breaksWith(100, {})).toEqual([45]);
  expect(await breaksWith(100, { open: 210 })).toEqual([45]);
  expect(await breaksWith(100, { open: 250 })).toEqual([]);
});

test('a window bounds the start of service, not its end', async () => {
  const { routes } = await solve(bypass(), { ...QUICK_BUT_LONG, via: [{ at: '2', open: 6, close: 7, service: 30 }] });
  expect(routes[0].schedule[1]).toMatchObject({ kind: 'stop', wait: expect.closeTo(1, 9), duration: 30 });
  expect(routes[0].schedule.at(-1).earliest).toBeCloseTo(71, 9);
});

test.each([{}, { overlap: 0.9 }])(
  'alternatives obey the access and turn rules of the best route, with %j',
  async (more) => {
    const threeWays = (tags) => [...bypass(tags), node(7, 20, -30), road(50, [2, 7, 4])];
    const noLeftTurn = relation(90, 'w10@from n2@via w30@to', { type: 'restriction', restriction: 'no_left_turn' });
    const ranked = async (map, plan = {}) => waysOf(await solve(map, { alternatives: 3, ...more, ...plan }));
    expect(await ranked(threeWays({}))).toEqual([SHORT, LONG, '10 50 40']);
    expect(await ranked(threeWays({ hazmat: 'no' }), { load: PETROL })).toEqual([LONG, '10 50 40']);
    expect(await ranked([...threeWays({}), noLeftTurn])).toEqual([SHORT, '10 50 40']);
  },
);

test('parallel roads between two junctions stay distinct, each at its own cost', async () => {
  const map = [...bypass(), road(50, [2, 4]), road(60, [2, 4])];
  const minutes = timed({
    10: { time: 1 },
    20: { time: 7 },
    30: { time: 9 },
    40: { time: 1 },
    50: { time: 3 },
    60: { time: 3 },
  });
  const result = await solve(map, { ...minutes, minimize: { of: 'time' }, alternatives: 6 });
  expect(waysOf(result).sort()).toEqual([SHORT, LONG, '10 50 40', '10 60 40']);
  expect(result.routes.map(({ value }) => value)).toEqual([5, 5, 9, 11].map((value) => expect.closeTo(value, 9)));
});
