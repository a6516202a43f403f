import type { ScoredReference } from '../../plan/result';
import { tableOf, type Cell, type Table } from '../table';
import type { Subject } from './subject';

/** The pinned and imported routes under the chosen one. */
export function referencesTable(subject: Subject): Table {
  const { result, chosen, distance, units } = subject;
  const own = chosen ? [{ name: chosen.name, route: chosen, obstacles: [], notes: [] }] : [];
  const all: Omit<ScoredReference, 'unmatched'>[] = [...own, ...(result.references ?? [])];
  const { label = 'value', unit = '' } = all.find(({ route }) => route)?.route?.objective ?? {};

  const rows = all.map((scored): Cell[] => {
    const { name, route } = scored;
    const length = distance && route?.totals[distance.column];
    return [
      name,
      ...[route?.objective.nominal, route?.objective.worst].map((value) =>
        value === undefined ? null : units.value(value, unit),
      ),
      length === undefined ? null : units.value(length, distance!.unit),
      remarksOn(scored),
    ];
  });
  const headings = [units.heading(subject.label(label), unit), 'Worst case', subject.distanceHeading('Distance')];
  return tableOf('Your own routes', ['Route', ...headings, 'Remarks'], rows);
}

export function remarksOn({ route, obstacles, notes }: Omit<ScoredReference, 'unmatched'>): string {
  return [
    ...obstacles.map(({ roadName, restriction }) => `Not allowed on ${roadName || 'an unnamed road'}: ${restriction}.`),
    ...(route?.violations ?? []).map(({ message }) => `It ${message}.`),
    ...notes,
  ].join(' ');
}
