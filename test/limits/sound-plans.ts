// A small plan of each kind and goal, for the tests to spoil.
import { node, road, toXml } from '../import/osm/sample-maps';
import { scratchFolder } from '../support/scratch';

const { write } = scratchFolder();
export const TABLE = 'from,to,time,delay,chance\na,b,2,3,0.1\nb,c,2,1,0.2\na,c,5,1,0.1\nc,a,1,1,0.3\nb,a,1,1,0.1';
export const network = write('roads.csv', TABLE);
const map = write('town.osm', toXml([node(1, 0, 0), node(2, 5, 0), node(3, 5, 5), road(7, [1, 2]), road(8, [2, 3])]));
const trip = { network, from: 'a', to: 'c' };
const robust = { of: 'time', deviation: 'delay', budget: 1 };
const tail = { criterion: 'cvar', tail: 0.1 };

export const PLANS = {
  'a robust route': {
    ...trip,
    minimize: robust,
    limits: [{ ...robust, min: 1, max: 20 }],
    via: [{ at: 'b', open: 1, close: 30, service: 1 }],
    clock: { ...robust },
    depart: 0,
    waiting: { price: 1 },
  },
  alternatives: { ...trip, minimize: robust, alternatives: 2, overlap: 0.5, timeLimit: 2, memoryLimit: 100 },
  'a confidence level': { ...trip, minimize: { of: 'time', deviation: 'delay', confidence: 0.9 } },
  'a budget of length': { ...trip, minimize: { ...robust, budgetOf: 'chance' } },
  'two factors': { ...trip, minimize: { product: [robust, { of: 'chance', deviation: '50%', budget: 1 }] } },
  'a tail risk': { ...trip, minimize: { probability: 'chance', consequence: 'time', ...tail } },
  scenarios: { ...trip, minimize: { scenarios: ['time', 'delay'], ...tail } },
  misses: { ...trip, minimize: { scenarios: ['time', 'delay'], criterion: 'misses', target: 4, cap: 9 } },
  regret: { ...trip, minimize: { low: 'time', deviation: 'delay', criterion: 'regret' } },
  'a trade-off': { ...trip, tradeOff: [robust, { largest: 'chance' }], tolerance: 0.1 },
  'a dated trip on a map': {
    network: map,
    from: [8, 49],
    to: [8.005, 49.005],
    via: [{ at: [8.005, 49], open: 1, close: 90, service: 5 }],
    depart: '2027-03-02T07:00',
    breaks: 'eu',
    vehicle: { height: 4, weight: 40 },
    minimize: { ...robust, budgetOf: 'length' },
  },
  stock: {
    kind: 'stock',
    demands: [
      { site: 'A', demand: 5, deviation: 2, capacity: 9, planned: 5 },
      { site: 'A', demand: 4, planned: 4 },
    ],
    sites: [{ name: 'A', stock: 1 }],
    budget: 1,
    supply: 9,
    storageCost: 1,
    backlogCost: 3,
  },
  tours: {
    kind: 'tours',
    network,
    depot: 'a',
    depart: 0,
    vehicles: [{ count: 2, capacity: 9, shiftStart: 0, shiftEnd: 50, fixedCost: 1, overtimeCost: 1 }],
    stops: [
      { at: 'b', demand: 5, service: 1, open: 1, close: 30, lateCost: 1 },
      { at: 'c', demand: 5 },
    ],
    minimize: { of: 'time' },
    clock: robust,
    seed: 1,
  },
  shared: {
    kind: 'shared',
    network,
    trips: [{ from: 'a', to: 'c', count: 2 }],
    minimize: robust,
    capacities: [{ ...robust, max: 20 }],
  },
  'shared roads by the hour': {
    kind: 'shared',
    network: map,
    depart: '2027-03-02T07:00',
    trips: [{ from: [8, 49], to: [8.005, 49.005], count: 2, depart: 0 }],
    minimize: { of: 'time' },
    capacities: [{ of: 'trucks', road: 7, max: 1, period: 15 }],
    postpone: { most: 30, step: 15, price: 1 },
  },
  design: {
    kind: 'design',
    network,
    carrierCost: 'time',
    risk: { of: 'chance', deviation: '50%', budget: 1 },
    shipments: [{ from: 'a', trucks: 3, extraTrucks: 1 }],
    shipmentBudget: 1,
    sites: [
      { at: 'b', cost: 5 },
      { at: 'c', cost: 1 },
    ],
    riskPrice: 10,
    tolerance: 0.01,
  },
  profile: {
    kind: 'profile',
    levels: [0, 1, 2],
    current: [1, 1],
    slopes: [-2, 1],
    lengths: [1, 2],
    switchCost: 1,
    budget: 2,
  },
  'speeds along a route': {
    kind: 'profile',
    network: map,
    from: [8, 49],
    to: [8.005, 49.005],
    bands: [10, 20],
    approved: [{ start: 0, speed: 20 }],
    ...{ hourPrice: 60, fuelPrice: 2, riskPrice: 1, fuelUse: 30, riskExponent: 3, latePrice: 1 },
    ...{ arriveWithin: 5, segmentLength: 0.1, switchCost: 1, budget: 1 },
  },
};
