import type { Point } from '../../network/network';
import { lackedIn, printable, textWidth, type TextStyle } from './font';
import type { Label } from './scene';
import type { Viewport } from './viewport';

const CELL = 3;
/** A name may overhang the straight piece of road that it labels. */
const LEAST_SHARE_ON_ROAD = 0.4;

/** Places names where they cover nothing that came before them, and leaves out those that find no room. */
export class Labeller {
  readonly labels: Label[] = [];
  private readonly taken = new Set<string>();
  private readonly written = new Set<string>();

  constructor(private readonly view: Viewport) {}

  reserveLine(line: Point[], halfWidth: number): void {
    for (let i = 1; i < line.length; i++) this.take(samplesOf(line[i - 1], line[i], halfWidth));
  }

  /** Claims the room for a round marker, unless it is taken. */
  claim([x, y]: Point, radius: number, always = false): boolean {
    const samples = [...samplesOf([x - radius, y], [x + radius, y], radius)];
    return (always || this.isFree(samples)) && this.take(samples);
  }

  beside(text: string, [x, y]: Point, gap: number, style: TextStyle): void {
    const [across, up] = [gap + textWidth(text, style) / 2, gap + style.size / 2];
    const offsets = [0, -up, up].flatMap((dy) => [across, -across, 0].map((dx) => [dx, dy]));
    offsets.some(([dx, dy]) => this.place(text, [x + dx, y + dy], 0, style));
  }

  /** Along the longest straight piece of a line that has room, `gap` to one side of it. */
  along(text: string, line: Point[], gap: number, style: TextStyle): void {
    const pieces = line.slice(1).map(([x, y], i) => ({ from: line[i], dx: x - line[i][0], dy: y - line[i][1] }));
    const lengthOf = ({ dx, dy }: { dx: number; dy: number }): number => Math.hypot(dx, dy);
    for (const piece of pieces.sort((a, b) => lengthOf(b) - lengthOf(a))) {
      if (lengthOf(piece) < (gap ? LEAST_SHARE_ON_ROAD : 0.8) * textWidth(text, style)) return;
      const { from, dx, dy } = piece;
      const angle = Math.atan(dy / dx);
      for (const side of [-gap, gap]) {
        const centre: Point = [from[0] + dx / 2 - side * Math.sin(angle), from[1] + dy / 2 + side * Math.cos(angle)];
        if (this.place(text, centre, angle, style)) return;
      }
    }
  }

  private place(name: string, [x, y]: Point, angle: number, style: TextStyle): boolean {
    const text = printable(name).trim();
    if (!text || this.written.has(text) || lackedIn(text).length > 0) return false;
    const [cos, sin, half] = [Math.cos(angle), Math.sin(angle), textWidth(text, style) / 2 + 2];
    const samples = (): Iterable<Point> =>
      samplesOf([x - half * cos, y - half * sin], [x + half * cos, y + half * sin], 0.45 * style.size);
    if (!this.isFree(samples())) return false;
    const drop = 0.3 * style.size;
    const at: Point = [x - drop * sin, y + drop * cos];
    this.labels.push({ text, at, anchor: 'middle', angle: (angle * 180) / Math.PI, halo: true, ...style });
    this.written.add(text);
    return this.take(samples());
  }

  private isFree(samples: Iterable<Point>): boolean {
    for (const point of samples) if (!this.view.holds(point) || this.taken.has(cellOf(point))) return false;
    return true;
  }

  private take(samples: Iterable<Point>): true {
    for (const point of samples) this.taken.add(cellOf(point));
    return true;
  }
}

function cellOf([x, y]: Point): string {
  return `${Math.floor(x / CELL)} ${Math.floor(y / CELL)}`;
}

/** Points that cover a band along a segment, closer together than a cell. */
function* samplesOf([x, y]: Point, [endX, endY]: Point, halfWidth: number): Iterable<Point> {
  const length = Math.hypot(endX - x, endY - y) || 1;
  const [cos, sin] = [(endX - x) / length, (endY - y) / length];
  for (const along of spread(0, length)) {
    for (const side of spread(-halfWidth, halfWidth))
      yield [x + along * cos - side * sin, y + along * sin + side * cos];
  }
}

function* spread(from: number, to: number): Iterable<number> {
  const count = Math.ceil((to - from) / 2) || 1;
  for (let i = 0; i <= count; i++) yield from + (i * (to - from)) / count;
}
