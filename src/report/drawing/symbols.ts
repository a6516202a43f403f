// What is drawn over a map.
import type { Point } from '../../network/network';
import { box, COLOURS, disc, line, type Paint, type Shape } from './scene';

export const EDGED = { stroke: COLOURS.paper, width: 0.8 };
const ARROW_SPACING = 70;

export function routeShapes(points: Point[], paint: Paint, hasArrows: boolean): Shape[] {
  if (points.length < 2) return [];
  const casing = line(points, { stroke: COLOURS.paper, width: (paint.width ?? 1) + 1.4 });
  return [casing, line(points, paint), ...(hasArrows ? arrowsAlong(points) : [])];
}

function arrowsAlong(points: Point[]): Shape[] {
  const arrows: Shape[] = [];
  let due = ARROW_SPACING / 2;
  points.slice(1).forEach(([endX, endY], index) => {
    const [x, y] = points[index];
    const length = Math.hypot(endX - x, endY - y);
    const [cos, sin] = [(endX - x) / length, (endY - y) / length];
    const at = (along: number, side: number): Point => [x + along * cos - side * sin, y + along * sin + side * cos];
    for (; due < length; due += ARROW_SPACING) {
      arrows.push(line([at(due - 1, -1.3), at(due + 0.8, 0), at(due - 1, 1.3)], EDGED));
    }
    due -= length;
  });
  return arrows;
}

export function badge(text: string, [x, y]: Point, radius: number, paint: Paint, colour: string): Shape[] {
  const size = radius * (text.length > 2 ? 0.9 : 1.25);
  return [disc([x, y], radius, paint), { text, at: [x, y + size / 3], size, bold: true, colour, anchor: 'middle' }];
}

export function siteSymbol([x, y]: Point): Shape[] {
  return [
    {
      path: `M${x.toFixed(1)} ${(y - 2.8).toFixed(1)}l2.8 2.8l-2.8 2.8l-2.8 -2.8Z`,
      fill: COLOURS.site,
      ...EDGED,
      width: 0.5,
    },
  ];
}

export function barredSymbol([x, y]: Point): Shape[] {
  return [
    disc([x, y], 4, { fill: COLOURS.danger, ...EDGED }),
    box([x - 2.4, y - 0.7], 4.8, 1.4, { fill: COLOURS.paper }),
  ];
}
