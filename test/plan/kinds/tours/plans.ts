import { answerPlan } from '../../../../src/plan/answer-plan';
import { checkAnyPlan } from '../../../../src/plan/format/check';
import { networkOf } from '../../../oracle/networks';

export async function planTours(network, plan: object, controls = {}) {
  const source = network && { network: network.about.file };
  return answerPlan(network, checkAnyPlan({ kind: 'tours', ...source, timeLimit: 20, ...plan }), controls);
}

const PLACES = { d: [0, 0], 1: [0, 4], 2: [3, 4], 3: [6, 4], 4: [6, 0] };

/** Five places a Manhattan distance apart. Each road may take 2 longer. */
export const BLOCK = networkOf(
  Object.entries(PLACES).flatMap(([from, [x, y]]) =>
    Object.entries(PLACES).map(([to, [toX, toY]]) => ({
      from,
      to,
      time: Math.abs(x - toX) + Math.abs(y - toY),
      delay: 2,
    })),
  ),
);

export const BLOCK_PLAN = {
  depot: 'd',
  vehicles: [{ count: 2 }],
  stops: [
    { at: 1, open: 0, close: 8 },
    { at: 2, open: 8, close: 12 },
    { at: 3, open: 0, close: 14 },
    { at: 4, open: 0, close: 18 },
  ],
};

export const late = (budget: number) => ({ clock: { of: 'time', deviation: 'delay', budget } });
export const stopsOf = ({ tours }) => tours.map(({ stops }) => stops.join('-'));
