import type { Point } from '../../../network/network';
import type { ProfileResult, ProfileStretch } from '../../../plan/result';
import { plot, PLOT_LEGEND } from '../../drawing/plots';
import { COLOURS, legend, line, lineEntry, type Paint, type Scene } from '../../drawing/scene';
import type { Sketch } from '../../drawing/sketch';
import type { Units } from '../../units';

const REVISED: Paint = { stroke: COLOURS.chosen, width: 2 };
const APPROVED: Paint = { stroke: COLOURS.nominal, width: 1.3, dash: [4, 2] };
const LIMIT: Paint = { stroke: COLOURS.rule, width: 3.5 };
/** From slow to fast, and from dark to light in black and white. */
const SPEED_COLOURS = ['#5c0b5a', '#bf2233', '#d97a00', '#7d9a16', '#14935a', '#1f8fd6'];

export function profileChart({ stretches, routes }: ProfileResult, units: Units): Scene {
  const [across, up] = routes.length > 0 ? ['km', 'km/h'] : ['', ''];
  const steps = (field: 'level' | 'current' | 'limit'): Point[] =>
    stretches.flatMap(({ start, end, [field]: value }) =>
      value === undefined || value === Infinity
        ? []
        : [start, end].map((at): Point => [units.value(at, across), units.value(value, up)]),
    );
  const curves = [
    { name: 'Speed limit', points: steps('limit'), paint: LIMIT },
    { name: 'Revised', points: steps('level'), paint: REVISED },
    { name: up ? 'Approved' : 'Current', points: steps('current'), paint: APPROVED },
  ].filter(({ points }) => points.length > 0);
  const frame = {
    title: units.heading(up ? 'Speed' : 'Level', up),
    across: units.heading(up ? 'Distance driven' : 'Length', across),
  };
  return plot(frame, [[0, 0], ...curves.flatMap(({ points }) => points)], (place) => [
    ...curves.map(({ points, paint }) => line(points.map(place), paint)),
    ...legend(
      curves.map(({ name, paint }) => lineEntry(name, paint)),
      PLOT_LEGEND,
    ),
  ]);
}

export function profileSketch({ stretches, places }: ProfileResult, bands: readonly number[], units: Units): Sketch {
  const rising = [...new Set(bands)].sort((a, b) => a - b);
  const bandOf = ({ level }: ProfileStretch): number => rising.findIndex((band) => band >= level);
  const paintOf = (band: number): Paint => ({
    stroke: SPEED_COLOURS[Math.round((band * (SPEED_COLOURS.length - 1)) / Math.max(1, rising.length - 1))],
    width: 3.6,
  });
  const used = [...new Set(stretches.map(bandOf))].sort((a, b) => a - b);
  return {
    lines: stretches.map((stretch) => {
      const { start, end, level, current, limit, road = '', line: points = [] } = stretch;
      const properties = { start, end, speed: level, approved: current, limit };
      return {
        kind: 'stretch',
        name: units.amount(level, 'km/h'),
        description: road,
        points,
        paint: paintOf(bandOf(stretch)),
        driven: true,
        properties,
      };
    }),
    pins: places.map(({ point, road }, index) => {
      const [kind, mark] =
        index === 0 ? ['origin', 'A'] : index === places.length - 1 ? ['destination', 'B'] : ['stop', String(index)];
      return { kind, group: 'Places', name: mark, description: road, point, mark, visited: true };
    }),
    legend: used.slice(0, 7).map((band) => lineEntry(units.amount(rising[band], 'km/h'), paintOf(band))),
  };
}
