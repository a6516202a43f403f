import type { Point } from '../../../network/network';
import type { StockSchedule, StockSite } from '../../../plan/result';
import { plot, PLOT_LEGEND } from '../../drawing/plots';
import { COLOURS, legend, line, lineEntry, polygon, type Scene } from '../../drawing/scene';

const RANGE = '#d6e2f8';
const FORECAST = { stroke: COLOURS.chosen, width: 1.8 };
const WORST = { stroke: COLOURS.danger, width: 1.2, dash: [4, 2] as [number, number] };

/** A site's stock from period to period, within the range that the budget allows. */
export function stockChart({ name, rows }: StockSite, { levels }: StockSchedule): Scene {
  const [nominal, worst, lowest, highest] = (['nominal', 'worst', 'lowest', 'highest'] as const).map((field) =>
    rows.flatMap((row, index): Point[] => [
      [index, levels[row][field]],
      [index + 1, levels[row][field]],
    ]),
  );
  const empty: Point[] = [
    [0, 0],
    [rows.length, 0],
  ];
  const frame = { title: name ? `Stock at ${name}` : 'Stock', across: 'Periods' };
  return plot(frame, [...lowest, ...highest, ...empty], (place) => [
    polygon([...highest, ...lowest.toReversed()].map(place), { fill: RANGE }),
    line(empty.map(place), { stroke: COLOURS.ink, width: 0.6 }),
    line(nominal.map(place), FORECAST),
    line(worst.map(place), WORST),
    ...legend(
      [
        lineEntry('As forecast', FORECAST),
        lineEntry('Worst case', WORST),
        lineEntry('Possible range', { stroke: RANGE, width: 6 }),
      ],
      PLOT_LEGEND,
    ),
  ]);
}
