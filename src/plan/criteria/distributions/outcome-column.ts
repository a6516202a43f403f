// A text column of outcomes, each a time and its probability: "2:0.5 4:0.5", "2:80%; 10:20%", or a certain "5".
import { parseNumber } from '../../../import/text/number-spelling';
import { quote } from '../../../import/text/wording';
import { matchName } from '../../../network/columns';
import { InputError } from '../../../network/input-error';
import { textAt } from '../../../network/texts';
import type { CompiledPlan } from '../../compile/compiled-plan';
import { describeArc } from '../../compile/quantities';
import { total } from '../../evaluate/outcome';
import type { Chance } from '../outcomes';
import { listedTimes, type RoadTimes } from './road-times';

/** Probabilities that are off by less, such as three of 0.333, are scaled to add up to 1. */
const ROUNDING = 0.011;
const LARGEST_TIME = 1e15;

export function outcomeColumn({ network, model }: CompiledPlan, wanted: string, field: string): RoadTimes {
  const names = Object.keys(network.textColumns);
  const name = matchName(names, wanted);
  if (name === undefined) {
    const known = names.length > 0 ? `Its text columns are ${names.join(', ')}.` : 'It has no text columns.';
    const hint = matchName(model.columnNames, wanted)
      ? `"${wanted}" holds plain numbers. Give it a shape, such as { "shape": "triangular", "of": "${wanted}", "deviation": "25%" }.`
      : known;
    throw new InputError(
      `${field}: ${network.about.file} has no column "${wanted}" of outcomes such as "2:0.5 4:0.5". ${hint}`,
    );
  }
  const { index, texts } = network.textColumns[name];
  const lists: Chance[][] = [];
  const listAt = (arc: number): Chance[] => {
    if (lists[index[arc]]) return lists[index[arc]];
    const cell = textAt(texts, index[arc]).trim();
    const read = readOutcomes(cell);
    if (typeof read !== 'string') return (lists[index[arc]] = read);
    const shown = cell ? `is ${quote(cell)}` : 'is empty';
    throw new InputError(`${field}: "${name}" ${shown} on ${describeArc({ network }, arc)}. ${read}`);
  };
  return { name, unit: model.unit(name), columns: [], warnings: [], ...listedTimes(index.length, listAt) };
}

/** The outcomes, or else what is wrong. */
function readOutcomes(cell: string): Chance[] | string {
  const entries = cell
    .replace(/\s*([:%])(?:(?<=:)\s*)?/g, '$1')
    .split(/,?[\s;|]+/)
    .filter(Boolean);
  const chances = entries.map((entry) => {
    const [time, share = entries.length > 1 ? '' : '1', ...rest] = entry.split(':');
    const probability = share.endsWith('%') ? numberIn(share.slice(0, -1)) / 100 : numberIn(share);
    return { value: rest.length > 0 ? NaN : numberIn(time), probability };
  });
  if (chances.length === 0 || chances.some(({ value, probability }) => Number.isNaN(value + probability))) {
    return 'Write each outcome as time:probability, such as "2:0.5 4:0.5".';
  }
  if (chances.some(({ value, probability }) => value < 0 || probability < 0)) {
    return 'Times and probabilities cannot be negative.';
  }
  if (chances.some(({ value }) => value > LARGEST_TIME)) return 'A time is too large.';
  const sum = total(chances.map(({ probability }) => probability));
  if (Math.abs(sum - 1) > ROUNDING) return `Its probabilities add up to ${Number(sum.toPrecision(6))}, not 1.`;
  return chances.flatMap(({ value, probability }) =>
    probability > 0 ? { value, probability: probability / sum } : [],
  );
}

function numberIn(text: string): number {
  return parseNumber(text, text.includes(',') ? ',' : '.');
}
