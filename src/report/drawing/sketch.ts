// The map of a plan with many routes or places.
import type { Network } from '../../network/network';
import type { MapArea, MapLine, Marker } from '../geography';
import type { Units } from '../units';
import { BaseMap } from './base-map';
import { frameOf, furnitureOf, LEGEND_HEIGHT } from './furniture';
import { Labeller } from './labeller';
import { COLOURS, disc, polygon, type LegendEntry, type Scene } from './scene';
import { badge, barredSymbol, EDGED, routeShapes } from './symbols';
import { Viewport } from './viewport';

export interface Pin extends Marker {
  /** Up to three characters inside it. Where pins crowd, the later ones shrink to dots. */
  mark?: string;
  colour?: string;
  /** Whether its name is written beside it, where there is room. */
  named?: boolean;
  /** Drawn as a no-entry sign. */
  barred?: boolean;
}

/** Later lines are drawn over earlier ones. */
export interface Sketch {
  lines: MapLine[];
  pins: Pin[];
  areas?: MapArea[];
  /** One row of about six. */
  legend: LegendEntry[];
}

const PIN_RADIUS = 5.5;
const MOST_ARROWED = 12;

/** Without a network, the points are on a plane. The sketch must have something in it. */
export function sketchScene(
  { lines, pins, areas = [], legend }: Sketch,
  network: Network | undefined,
  units: Units,
  height: number,
): Scene {
  const painted = lines.filter(({ paint }) => paint);
  const shown = [
    ...pins.map(({ point }) => point),
    ...painted.flatMap(({ points }) => points),
    ...areas.flatMap((area) => area.polygon),
  ];
  const view = new Viewport(network?.about.geographic ?? false, shown, height - LEGEND_HEIGHT);
  const [base, labeller] = [network && new BaseMap(network, view), new Labeller(view)];
  const furniture = furnitureOf(network?.about, units, view, labeller);
  const symbols = pins.map(({ point, mark, colour = COLOURS.ink, barred }) => {
    const [at, paint] = [view.point(point), { fill: colour, ...EDGED }];
    if (barred) return barredSymbol(at);
    return mark && labeller.claim(at, PIN_RADIUS)
      ? badge(mark, at, PIN_RADIUS, paint, COLOURS.paper)
      : [disc(at, 2.4, paint)];
  });
  const traced = painted.map(({ points }) => view.line(points));
  for (const points of traced) labeller.reserveLine(points, 1.5);
  for (const { name, point } of pins.filter(({ named }) => named)) {
    labeller.beside(name, view.point(point), 10, { size: 8, bold: true, colour: COLOURS.ink });
  }
  base?.namePlaces(labeller);
  base?.nameRoads(labeller);
  const isArrowed = painted.filter(({ driven }) => driven).length <= MOST_ARROWED;
  const shapes = [
    ...(base?.shapes() ?? []),
    ...areas.map((area) => polygon(view.line(area.polygon), area.paint)),
    ...painted.flatMap(({ paint, driven = false }, index) => routeShapes(traced[index], paint!, driven && isArrowed)),
    ...labeller.labels,
    ...symbols.reverse().flat(),
    ...furniture,
    ...frameOf(view, legend),
  ];
  return { height, shapes };
}

export function pinEntry(text: string, colour: string): LegendEntry {
  return { text, symbol: (at) => [disc(at, 4, { fill: colour })] };
}
