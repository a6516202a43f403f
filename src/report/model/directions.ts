import type { Point, Tags } from '../../network/network';
import { textAt } from '../../network/texts';
import { stopLabel } from '../../plan/compile/windows';
import { total } from '../../plan/evaluate/outcome';
import { tableOf, type Table } from '../table';
import { nodeName } from './names';
import { isTunnel } from './restrictions';
import type { Course, Streets } from './streets';
import { runsOf, type NamedPlace, type NamedRoute, type Subject } from './subject';
import { Turns } from './turns';

export interface Direction {
  action: string;
  road: string;
  point: Point;
  /** The steps that it covers, end excluded. An arrival covers none. */
  range: [number, number];
}

const SIGNS = { maxheight: 'height limit', maxwidth: 'width limit', maxweight: 'weight limit' };
const ORDINAL_ENDINGS: Record<string, string> = { one: 'st', two: 'nd', few: 'rd', other: 'th' };
const ordinals = new Intl.PluralRules('en', { type: 'ordinal' });

export function directionsOf(subject: Subject, route: NamedRoute): Direction[] {
  const ends = subject.places.slice(1).map((place, leg) => ({ ...place, name: stopLabel(subject.plan, leg + 1) }));
  return directionsTo(subject, route, ends);
}

/** `ends` has the end of each leg. */
export function directionsTo(streets: Streets, route: Course, ends: Omit<NamedPlace, 'mark'>[]): Direction[] {
  const turns = streets.network.map && new Turns(streets, route);
  let next = 0;
  return ends.flatMap(({ name, address, point }, leg): Direction[] => {
    const first = next;
    while (route.steps[next]?.leg === leg) next++;
    const driven = turns ? byRoadName(streets, route, turns, first, next) : byNode(streets, route, first, next);
    return [...driven, { action: `Arrive at ${name}`, road: address, point, range: [next, next] }];
  });
}

function byRoadName(streets: Streets, route: Course, turns: Turns, first: number, end: number): Direction[] {
  const directions: Direction[] = [];
  for (let step = first; step < end; step++) {
    const start = step;
    while (step + 1 < end && turns.isRoundabout(step)) step++;
    const arc = route.arcs[step];
    const name = streets.roadName(arc);
    const road = name || unnamed(streets.tags(arc));
    const last = directions.at(-1);

    let action: string | undefined;
    if (!last) action = `${step > start ? 'Go round the roundabout and head' : 'Head'} ${turns.compassPoint(step)}`;
    else if (turns.isRoundabout(step)) action = 'Enter the roundabout';
    else if (step > start) action = `At the roundabout, take the ${ordinal(turns.exitNumber(start, step))} exit`;
    else action = turns.manoeuvre(step) ?? (name && name !== last.road ? 'Continue' : undefined);

    if (action) directions.push({ action, road, point: route.geometry[start][0], range: [start, step + 1] });
    else last!.range[1] = step + 1;
  }
  return directions;
}

/** A table's roads are straight lines between its nodes, which say nothing of turns. */
function byNode(streets: Streets, { arcs, geometry }: Course, first: number, end: number): Direction[] {
  const { nodeId, head, roadId, arcRoad } = streets.network;
  const nameAt = (step: number): string => streets.roadName(arcs[first + step]);
  return runsOf(end - first, (step) => nameAt(step) !== '' && nameAt(step) === nameAt(step - 1)).map(([from, to]) => ({
    action: `Go to ${nodeName(textAt(nodeId, head[arcs[first + to - 1]]))}`,
    road: nameAt(from) || `Road ${textAt(roadId, arcRoad[arcs[first + from]])}`,
    point: geometry[first + from][0],
    range: [first + from, first + to],
  }));
}

/** `lengths` has one for each step, in the unit that `heading` names. */
export function directionsTable(
  streets: Streets,
  route: Course,
  directions: Direction[],
  lengths: number[] | undefined,
  heading: (label: string) => string,
): Table {
  let driven = 0;
  const rows = directions.map(({ action, road, range }, index) => {
    const [at, length] = [driven, total(lengths?.slice(...range) ?? [])];
    driven += length;
    const notes = new Set(route.arcs.slice(...range).flatMap((arc) => notesOn(streets.tags(arc))));
    const onward = lengths && range[0] < range[1] ? length : null;
    return [index + 1, lengths ? at : null, action, road, onward, [...notes].join('; ')];
  });
  const distance = (label: string) => ({ heading: heading(label), decimals: 2 });
  return tableOf('Directions', ['No.', distance('At'), 'Instruction', 'Road', distance('For'), 'Look out for'], rows);
}

/** Limits are given as they are signed, whatever the report's units. */
function notesOn(tags: Tags): string[] {
  const limits = Object.entries(SIGNS).flatMap(([key, words]) => {
    const unit = /^[\d.,]+$/.test(tags[key]) ? (key === 'maxweight' ? ' t' : ' m') : '';
    return /\d/.test(tags[key] ?? '') ? `${words} ${tags[key]}${unit}` : [];
  });
  return [...(isTunnel(tags) ? ['tunnel'] : []), ...(tags.toll === 'yes' ? ['toll'] : []), ...limits];
}

function unnamed({ highway = '' }: Tags): string {
  if (highway.endsWith('_link')) return 'Slip road';
  return highway === 'service' ? 'Service road' : 'Unnamed road';
}

function ordinal(number: number): string {
  return `${number}${ORDINAL_ENDINGS[ordinals.select(number)]}`;
}
