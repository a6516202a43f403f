// Much is kept from one solve to the next. It may change the time that a plan takes, and nothing else.
import { expect, test } from 'vitest';
import { solvePlan } from '../../src/plan/solving/solve-plan';
import { seededRandom } from '../../src/solve/random';
import { townOf } from '../roads/towns';
import { bypass, LORRY, mapOf, node, PETROL } from '../roads/trips';

const robustTime = (budget) => ({ of: 'time', deviation: 'delay', budget });
const risk = (budget) => ({
  product: [
    { of: 'probability', deviation: 'probabilityDeviation', budget },
    { of: 'consequence', deviation: 'consequenceDeviation', budget: 2 },
  ],
});

/** For each field of a plan, its choices. */
const choicesOn = (anyPlace) => ({
  from: [anyPlace(), anyPlace()],
  to: [anyPlace(), anyPlace(), anyPlace()],
  via: [undefined, undefined, undefined, [{ at: anyPlace() }]],
  vehicle: [LORRY, LORRY, { weight: 7.5, maxSpeed: 30 }],
  load: [PETROL, PETROL, { preset: 'chlorine' }],
  depart: [undefined, '2027-03-02T08:00+01:00', '2027-03-02T11:55+01:00'],
  roads: [undefined, undefined, { closed: ['8'] }, { preferred: ['9', '10', '109'] }],
  minimize: [
    { of: 'length' },
    robustTime(1),
    robustTime(4),
    { ...robustTime(2), budgetOf: 'length' },
    risk(1),
    risk(3),
  ],
  limits: [undefined, [{ of: 'length', max: 4 }], [{ of: 'length', max: 6 }], [{ ...robustTime(2), max: 12 }]],
});

function town(seed, hasAmounts) {
  const { network, anyPlace } = townOf(seed);
  const nodeColumns = hasAmounts ? { time: network.x.map((_, node) => (node % 3) / 2) } : {};
  return { network: { ...network, nodeColumns }, anyPlace };
}

const answer = (network, plan) => ({ ...solvePlan(network, plan, { geometry: true }), solveMs: 0 });

test.each([
  [1, false],
  [2, false],
  [3, false],
  [4, true],
])('a result does not depend on the plans before it (seed %d, amounts at nodes: %s)', (seed, hasAmounts) => {
  const { network, anyPlace } = town(seed, hasAmounts);
  const random = seededRandom(seed);
  const any = (list) => list[Math.floor(random() * list.length)];
  const choices = choicesOn(anyPlace);
  let plan = Object.fromEntries(Object.entries(choices).map(([field, values]) => [field, values[0]]));
  const plans = Array.from({ length: 40 }, () => {
    const field = any([...Object.keys(choices), 'minimize', 'limits', 'to']);
    return (plan = { ...plan, [field]: any(choices[field]) });
  });

  const inTurn = plans.map((plan) => answer(network, plan));
  expect(inTurn.filter(({ status }) => status === 'optimal').length).toBeGreaterThan(5);
  plans.forEach((plan, index) => expect(inTurn[index]).toEqual(answer(town(seed, hasAmounts).network, plan)));
});

test('changing a result does not change the next', () => {
  const network = mapOf([...bypass({ maxheight: '3.5' }), node(7, 20, 21, { amenity: 'school' })]);
  const plan = { from: '1', to: '5', vehicle: LORRY, load: PETROL, minimize: robustTime(2) };
  const first = answer(network, plan);
  const untouched = structuredClone(first);
  expect([first.obstacles.length, first.routes[0].sites.length]).toEqual([1, 1]);
  const spoil = (value) => {
    for (const [key, part] of Object.entries(value)) {
      if (part && typeof part === 'object') spoil(part);
      else value[key] = -1;
    }
  };
  spoil(first);
  expect(answer(network, plan)).toEqual(untouched);
});
