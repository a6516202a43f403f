import { kilometresBetween, wrapLongitude } from '../../network/geometry';
import type { Network } from '../../network/network';
import { FINE_GRID, TILE, wrapColumn } from './grid';

/** The cells of the fine grid that the roads cross, with the exact length in each. */
export class Crossings {
  /** A road's crossings are those from `first[road]` up to `first[road + 1]`. */
  readonly first: Int32Array;
  rows: Int32Array;
  columns: Int32Array;
  kilometres: Float64Array;
  private count = 0;

  /** With `only`, the roads for which it holds 0 cross nothing. */
  constructor({ x, y, roadFrom, roadTo, shapeStart, shapeX, shapeY }: Network, only?: Uint8Array) {
    const room = 2 * (roadFrom.length + shapeX.length) + 1;
    [this.rows, this.columns, this.kilometres] = [new Int32Array(room), new Int32Array(room), new Float64Array(room)];
    this.first = new Int32Array(roadFrom.length + 1);
    for (let road = 0; road < roadFrom.length; road++) {
      let lastX = x[roadFrom[road]];
      let lastY = y[roadFrom[road]];
      for (let point = shapeStart[road], end = shapeStart[road + 1]; point <= end && only?.[road] !== 0; point++) {
        const nextX = point < end ? shapeX[point] : x[roadTo[road]];
        const nextY = point < end ? shapeY[point] : y[roadTo[road]];
        this.addSegment(lastX, lastY, nextX, nextY);
        lastX = nextX;
        lastY = nextY;
      }
      this.first[road + 1] = this.count;
    }
  }

  private addSegment(x1: number, y1: number, x2: number, y2: number): void {
    const kilometres = kilometresBetween(x1, y1, x2, y2);
    if (!(kilometres > 0)) return;
    const startTurns = x1 / 360 + 0.5;
    const turns = wrapLongitude(x2 - x1) / 360;
    const startRows = FINE_GRID.heightOf(y1);
    const rows = FINE_GRID.heightOf(y2) - startRows;
    // `done` and `leaves` are shares of the segment.
    for (let row = Math.floor(startRows), done = 0; done < 1; row += Math.sign(rows)) {
      const leaves = rows === 0 ? 1 : Math.min(1, (row + Number(rows > 0) - startRows) / rows);
      const columns = FINE_GRID.columnsIn(row) || TILE;
      const start = startTurns * columns;
      const across = turns * columns;
      for (let column = Math.floor(start + done * across); done < leaves; column += Math.sign(across)) {
        const next = across === 0 ? leaves : Math.min(leaves, (column + Number(across > 0) - start) / across);
        if (next <= done) continue;
        if (this.count === this.rows.length) this.grow();
        this.rows[this.count] = row;
        this.columns[this.count] = wrapColumn(column, columns);
        this.kilometres[this.count++] = (next - done) * kilometres;
        done = next;
      }
    }
  }

  private grow(): void {
    const { rows, columns, kilometres } = this;
    const room = 2 * rows.length;
    (this.rows = new Int32Array(room)).set(rows);
    (this.columns = new Int32Array(room)).set(columns);
    (this.kilometres = new Float64Array(room)).set(kilometres);
  }
}
