// What stands around a map.
import type { Network } from '../../network/network';
import { numberText, type Units } from '../units';
import { roundStep } from './axis';
import { shortened, textWidth } from './font';
import type { Labeller } from './labeller';
import { box, COLOURS, legend, PAGE_WIDTH, rule, SMALL, type LegendEntry, type Shape } from './scene';
import type { Viewport } from './viewport';

export const LEGEND_HEIGHT = 18;

/** The border, and the legend beneath it. */
export function frameOf(view: Viewport, entries: LegendEntry[], legendHeight = LEGEND_HEIGHT): Shape[] {
  return [
    box([0, view.height], PAGE_WIDTH, legendHeight + 1, { fill: COLOURS.paper }),
    box([0.3, 0.3], PAGE_WIDTH - 0.6, view.height - 0.3, { stroke: COLOURS.rule, width: 0.6 }),
    ...legend(entries, [0, view.height + 11]),
  ];
}

/** The scale, the north arrow and the credit. */
export function furnitureOf(
  about: Network['about'] | undefined,
  units: Units,
  view: Viewport,
  labeller: Labeller,
): Shape[] {
  const bottom = view.height;
  const plate = (left: number, width: number): Shape => {
    labeller.reserveLine(
      [left, left + width].map((x) => [x, bottom - 6]),
      7,
    );
    return box([left, bottom - 12], width, 12, { fill: COLOURS.paper });
  };
  const note = (text: string): Shape[] => {
    const style = { ...SMALL, size: 6.5 };
    const short = shortened(text, 330, style);
    const width = textWidth(short, style) + 8;
    return [
      plate(PAGE_WIDTH - width, width),
      { text: short, at: [PAGE_WIDTH - 4, bottom - 3.8], anchor: 'end', ...style },
    ];
  };
  if (!about?.geographic) return note(['Schematic, not to scale', about?.credit ?? []].flat().join('. '));

  const unit = units.value(60 / view.pointsPerKilometre, 'km') > 0.5 ? 'km' : 'm';
  const pointsPerUnit = view.pointsPerKilometre / units.value(unit === 'km' ? 1 : 1000, unit);
  const distance = roundStep(40 / pointsPerUnit);
  const [length, text] = [distance * pointsPerUnit, `${numberText(distance)} ${units.name(unit)}`];
  const ink = { stroke: COLOURS.ink, width: 0.8 };
  labeller.claim([PAGE_WIDTH - 13, 16], 10, true);
  return [
    plate(0, length + 14 + textWidth(text, SMALL)),
    { path: `M6 ${bottom - 8}v4h${length.toFixed(1)}v-4`, ...ink },
    { text, at: [length + 10, bottom - 3.5], ...SMALL, colour: COLOURS.ink },
    { text: 'N', at: [PAGE_WIDTH - 13, 13], size: 7.5, bold: true, anchor: 'middle', halo: true },
    rule([PAGE_WIDTH - 13, 18], [PAGE_WIDTH - 13, 28], ink),
    { path: `M${PAGE_WIDTH - 13} 15l2.6 6h-5.2Z`, fill: COLOURS.ink },
    ...note([about.credit ?? about.file, about.date?.slice(0, 10) ?? []].flat().join(', ')),
  ];
}
