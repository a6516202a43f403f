// The plan in words: the trip, the truck, and what was asked.
import type { Network } from '../../network/network';
import { BREAK_RULES } from '../../plan/compile/break-rules';
import { Timeline } from '../../plan/compile/timeline';
import { capitalised, listInWords } from '../../plan/display/wording';
import { LOAD_PRESETS, resolveLoads, resolveVehicle, VEHICLE_PRESETS } from '../../plan/schema';
import type { Criterion, Objective, Plan, Sum } from '../../plan/schema';
import { numberText, type Units } from '../units';
import { localText } from './schedule';
import type { Subject } from './subject';

export type Fact = [label: string, value: string];

const LISTED_STOPS = 6;
const CARRIAGE = { tank: 'in a tank', bulk: 'in bulk', packages: 'in packages' };

export function tripFacts(subject: Subject): Fact[] {
  const { places, plan, network, units } = subject;
  const stops = places.slice(1, -1).map(({ name, address }) => `${name} (${address})`);
  const more = stops.length > LISTED_STOPS ? [`${stops.length - LISTED_STOPS} more`] : [];
  return stated([
    ['From', places[0].address],
    ['To', places.at(-1)!.address],
    ['Stops', listInWords([...stops.slice(0, LISTED_STOPS), ...more])],
    ...truckFacts(plan, network, units),
  ]);
}

export function truckFacts(
  plan: Pick<Plan, 'vehicle' | 'load' | 'depart' | 'timeZone'>,
  network: Network,
  units: Units,
): Fact[] {
  const timeline = new Timeline(plan);
  const departure = timeline.isDated && localText(timeline.local(0), 'cccc d LLLL yyyy, HH:mm');
  return stated([
    ['Departure', departure ? departure + (plan.timeZone ? ` (${plan.timeZone})` : '') : ''],
    ['Vehicle', vehicleText(plan.vehicle, units)],
    ['Load', loadText(plan.load) || (network.map ? 'No dangerous goods' : '')],
  ]);
}

export function vehicleText(given: Plan['vehicle'], units: Units): string {
  const vehicle = resolveVehicle(given);
  if (!vehicle) return '';
  const figure = (value: number | undefined, unit: string, words: string): string | false =>
    value !== undefined && `${units.setting(value, unit).replace(' ', '\u00a0')} ${words}`;
  const figures = joined([
    figure(vehicle.height, 'm', 'high'),
    figure(vehicle.width, 'm', 'wide'),
    figure(vehicle.length, 'm', 'long'),
    figure(vehicle.weight, 't', 'laden'),
    figure(vehicle.weightRating, 't', 'rated'),
    figure(vehicle.axleLoad, 't', 'an axle'),
  ]);
  const preset = VEHICLE_PRESETS.find(({ key }) => key === given?.preset?.toLowerCase());
  // A preset's label ends in figures that the plan may have changed.
  return preset ? `${preset.label.split(/,| \(/)[0]}: ${figures}` : figures;
}

export function loadText(carried: Plan['load']): string {
  const given = [carried ?? []].flat();
  const loads = resolveLoads(carried).map((load, index) =>
    joined([
      LOAD_PRESETS.find(({ key }) => key === given[index].preset?.toLowerCase())?.label.split(
        / in (?=a |bulk|pack)/,
      )[0],
      load.unNumber && `UN ${load.unNumber.replace(/^UN\s*/i, '')}`,
      load.class && `class ${load.class}`,
      load.quantity,
      load.carriage && CARRIAGE[load.carriage],
      `tunnel code ${load.tunnelCode}`,
      load.waterPolluting && 'water-polluting',
    ]),
  );
  return capitalised(loads.join('; '));
}

/** What the plan asks for, and what it guards against. */
export function questionFacts(subject: Subject, labels: { objective: string; limits: string[] }): Fact[] {
  const { plan, compiled } = subject;
  const guard = (quantity: Objective | Criterion | undefined): string => {
    const sums = !quantity ? [] : 'product' in quantity ? quantity.product : 'of' in quantity ? [quantity] : [];
    return sums.flatMap((sum) => budgetText(subject, sum) || []).join('; ');
  };
  const guards = [plan.minimize, ...(plan.tradeOff ?? []), ...(plan.limits ?? []), compiled.clock].map(guard);
  return stated([
    [plan.tradeOff ? 'Traded off' : 'Minimised', labels.objective],
    ['Limits', labels.limits.join('; ')],
    ['Worst case', [...new Set(guards.filter(Boolean))].map((text) => `${capitalised(text)}.`).join(' ')],
    ['Driver breaks', plan.breaks ? BREAK_RULES[plan.breaks].source : ''],
  ]);
}

function budgetText(subject: Subject, { of, deviation, budget = 0, budgetOf, confidence }: Sum): string {
  if (deviation === undefined) return '';
  const lead = `${deviation.includes('%') ? `${deviation} more` : 'the highest'} ${subject.label(of).toLowerCase()}`;
  if (confidence !== undefined)
    return `${lead} on enough roads to give ${Number((100 * confidence).toPrecision(10))}% confidence`;
  if (budgetOf === undefined) return `${lead} on up to ${numberText(budget)} of the route’s roads`;
  const unit = subject.compiled.model.unit(budgetOf);
  return `${lead} on up to ${subject.units.amount(budget, unit)} of the route${unit ? '' : `’s ${budgetOf}`}`;
}

export function stated(facts: Fact[]): Fact[] {
  return facts.filter(([, value]) => value !== '');
}

function joined(parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(', ');
}
