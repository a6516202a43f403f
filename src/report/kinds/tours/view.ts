import type { Network } from '../../../network/network';
import type { Solved } from '../../../plan/kinds/solve-kind';
import type { Call, ScoredTour, ToursResult } from '../../../plan/result';
import { timeText, type ToursPlan, type WithRows } from '../../../plan/schema';
import { SERIES_COLOURS } from '../../drawing/scene';
import { columnLabel, distanceColumn, positionText } from '../../model/names';
import type { Cell, TableColumn } from '../../table';
import type { Units } from '../../units';

/** Solved tours, and how the report words their figures. */
export class ToursView {
  readonly plan: WithRows<ToursPlan>;
  readonly network: Network | undefined;
  readonly result: ToursResult;
  /** The column of distances, where there is one. */
  readonly distance: { column: string; unit: string } | undefined;

  constructor(
    { plan, network, result }: Solved<ToursPlan, ToursResult>,
    readonly units: Units,
  ) {
    [this.plan, this.network, this.result] = [plan, network, result];
    const column = distanceColumn(Object.keys(result.totals));
    this.distance =
      column === undefined ? undefined : { column, unit: network?.map ? 'km' : (network?.about.units[column] ?? '') };
  }

  colourOf(tour: ScoredTour): string {
    return SERIES_COLOURS[this.result.tours.indexOf(tour) % SERIES_COLOURS.length];
  }

  time(time: number): string {
    return timeText(time, this.result.clock.origin);
  }

  /** Without a time of day it stays a number, for a spreadsheet. */
  timeCell(time: number | undefined): Cell {
    if (time === undefined) return null;
    return this.result.clock.origin === undefined ? time : this.time(time);
  }

  duration(amount: number): string {
    return this.units.amount(amount, this.result.clock.unit);
  }

  durationColumn(label: string): TableColumn {
    const { unit } = this.result.clock;
    return { heading: this.units.heading(label, unit), ...(unit === 'min' && { decimals: 0 }) };
  }

  /** What is summed for each tour and plan: the objective, and then distance and driving time unless it is one of them. */
  get sums(): { label: string; unit: string; of(tour: ScoredTour): number }[] {
    const { objective, clock } = this.result;
    const { distance, network } = this;
    const all = [
      { column: objective.label, unit: objective.unit, of: ({ cost }: ScoredTour) => cost },
      ...(distance ? [{ ...distance, of: ({ totals }: ScoredTour) => totals[distance.column] }] : []),
      ...(network ? [{ column: clock.label, unit: clock.unit, of: drivingTime }] : []),
    ];
    return all
      .filter(({ column }, index) => all.findIndex((other) => other.column === column) === index)
      .map(({ column, unit, of }) => ({ label: columnLabel(network, column), unit, of }));
  }

  address({ road, point }: Call): string {
    return road || (this.network?.map ? positionText(point) : '');
  }
}

function drivingTime({ legs }: ScoredTour): number {
  return legs.reduce((sum, { time }) => sum + time, 0);
}
