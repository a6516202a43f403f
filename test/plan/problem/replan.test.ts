import { describe, expect, it } from 'vitest';
import { solvePlan } from '../../../src/plan/solving/solve-plan';
import { networkOf, rowsOf, solveOn } from '../../oracle/networks';
import { at, bypass, mapOf, node, PETROL, road } from '../../roads/trips';

describe.each(['auto', 'primal-adjacency'])('%s from a given route', (method) => {
  const network = networkOf(rowsOf('cost use', '0-1 1 1; 1-2 1 1; 0-2 5 1; 2-3 1 1; 3-4 1 1; 2-4 4 1'));
  const planOf = (max: number, maxDetours?: number, route: object = { nodes: [0, 2, 4] }) => ({
    from: '0',
    to: '4',
    minimize: { of: 'cost' },
    limits: [{ of: 'use', max }],
    replan: { routes: [route], maxDetours },
    method,
  });

  it('gains with each detour that it may make', () => {
    const routes = [0, 1, 2].map((most) => solveOn(network, planOf(4, most)).routes[0]);
    expect(routes.map(({ nodes, value, detours }) => [nodes.join(''), value, detours])).toEqual([
      ['024', 9, 0],
      ['0124', 6, 1],
      ['01234', 4, 2],
    ]);
    expect(solveOn(network, planOf(3)).value).toBe(6);
  });

  it('reports the given route first, and then each improvement', () => {
    const values = [];
    solvePlan(network, { network: 'roads.csv', ...planOf(4) }, { onProgress: ({ route }) => values.push(route.value) });
    expect([values[0], values.at(-1)]).toEqual([9, 4]);
    expect(values).toEqual(values.toSorted((a, b) => b - a));
  });

  it('starts from a route that breaks a limit, and says how many detours it takes', () => {
    const tooLong = { nodes: [0, 1, 2, 3, 4] };
    expect(solveOn(network, planOf(3, undefined, tooLong)).value).toBe(6);
    expect(solveOn(network, planOf(2, 1, tooLong)).remedies).toMatchObject([
      { path: ['limits', 0, 'max'], value: 3 },
      { path: ['replan', 'maxDetours'], value: 2 },
    ]);
  });

  it('keeps the given route on a tie', () => {
    const tied = networkOf(rowsOf('cost use', '0-4 1 1; 0-4 1 1'));
    expect([0, 1].map((arc) => solveOn(tied, planOf(1, undefined, { arcs: [arc] })).routes[0].arcs)).toEqual([
      [0],
      [1],
    ]);
  });

  it.each([
    [{ arcs: [2, 6] }, 'replan.routes[0].arcs[1]: roads.csv has no arc 6.'],
    [{ arcs: [0, 5] }, 'replan.routes[0].arcs[1]: arc 5 starts at node 2, and the one before it ends at node 1.'],
    [{ nodes: [0, 'x'] }, 'replan.routes[0].nodes[1]: roads.csv has no node "x".'],
    [{ nodes: [0, 4] }, 'replan.routes[0].nodes[1]: no road of roads.csv leads from node 0 to node 4.'],
  ])('refuses %j', (route, message) => expect(() => solveOn(network, planOf(4, 0, route))).toThrow(message));
});

describe.each(['arcs', 'nodes'])('on a map, a route given by its %s', (field) => {
  // The side street makes a junction on the long road, so that nodes tell the two roads apart.
  const map = mapOf([node(7, 20, 30), ...bypass({ hazmat: 'no' }), road(50, [6, 7])]);
  const trips = {
    'between junctions': { from: '1', to: '5' },
    'between points on roads': { from: at(5, 0), to: at(35, 0) },
    'with a stop on the way': { from: '1', via: [{ at: at(5, 0) }], to: '5' },
    'out to a stop and back': { from: '1', via: [{ at: at(35, 0) }], to: '1' },
  };

  it.each(Object.entries(trips))('%s is kept, and left only where it is closed', (_, trip) => {
    const plan = { ...trip, minimize: { of: 'length' } };
    const [approved] = solveOn(map, plan).routes;
    const routes = [{ [field]: approved[field] }];
    expect(solveOn(map, { ...plan, replan: { routes, maxDetours: 0 } }).routes[0]).toMatchObject({
      arcs: approved.arcs,
      detours: 0,
    });

    const needed = trip.to === '1' ? 2 : 1;
    const loaded = (maxDetours: number) => solveOn(map, { ...plan, load: PETROL, replan: { routes, maxDetours } });
    expect(loaded(needed - 1)).toMatchObject({ status: 'infeasible', remedies: [{ value: needed }] });
    expect(loaded(needed).routes[0]).toMatchObject({ ways: expect.arrayContaining(['30']), detours: needed });
  });
});

describe('on a map with a timed ban', () => {
  const map = mapOf(bypass({ 'hazmat:conditional': 'no @ (07:00-09:00)' }));
  const overrides = Object.entries({ 10: 5, 20: 5, 30: 30, 40: 5 }).map(([road, time]) => ({ road, values: { time } }));
  const plan = { from: '1', to: '5', minimize: { of: 'time' }, load: PETROL, roads: { overrides } };

  it('a lower limit and a ban on waiting are kept as well', () => {
    const at = (depart: string, fields) => solveOn(map, { ...plan, depart: `2027-03-02T${depart}`, ...fields });
    expect(at('10:00', {}).value).toBe(15);
    expect(at('10:00', { limits: [{ of: 'time', min: 20 }] })).toMatchObject({ status: 'optimal', value: 40 });
    expect(at('10:00', { windows: [{ at: '5', open: 30 }], waiting: 'forbidden' })).toMatchObject({
      status: 'optimal',
      value: 40,
    });
    expect(at('08:00', { windows: [{ at: '5', open: 50 }], waiting: { price: 1 } })).toMatchObject({
      status: 'optimal',
      value: 50,
    });
  });
});
