import { TILE, wrapColumn, type Grid } from './grid';

const EMPTY = new Float64Array(TILE * TILE);
const LARGEST_SLAB = 8192 * EMPTY.length;

const TILE_BITS = Math.log2(TILE);

const tileKey = (row: number, column: number): number => (row >> TILE_BITS) * 0x8000 + (column >> TILE_BITS);
const cellInTile = (row: number, column: number): number => (row & (TILE - 1)) * TILE + (column & (TILE - 1));

/** Values on a grid, held only in the tiles that are asked for. */
abstract class Tiles {
  protected readonly tiles = new Map<number, Float64Array>();
  private slab = new Float64Array(0);
  private used = 0;
  private lastKey = NaN;
  private lastTile: Float64Array = EMPTY;

  constructor(readonly grid: Grid) {}

  protected abstract makeTile(firstRow: number, firstColumn: number): Float64Array;

  /** Cut from ever larger blocks. Freed one by one, tiles would stay with this thread and not go back to the system. */
  protected emptyTile(): Float64Array {
    if (this.used === this.slab.length) {
      this.slab = new Float64Array(Math.min(LARGEST_SLAB, 8 * this.used || EMPTY.length));
      this.used = 0;
    }
    return this.slab.subarray(this.used, (this.used += EMPTY.length));
  }

  protected tileAt(row: number, column: number): Float64Array {
    const key = tileKey(row, column);
    if (key === this.lastKey) return this.lastTile;
    let tile = this.tiles.get(key);
    if (!tile) this.tiles.set(key, (tile = this.makeTile(row & -TILE, column & -TILE)));
    this.lastKey = key;
    return (this.lastTile = tile);
  }
}

/** Amounts by cell, such as people or kilometres of street. */
export class Raster extends Tiles {
  add(row: number, column: number, amount: number): void {
    this.tileAt(row, column)[cellInTile(row, column)] += amount;
  }

  addAt(x: number, y: number, amount: number): void {
    const row = this.grid.rowOf(y);
    this.add(row, this.grid.columnOf(row, x), amount);
  }

  /**
   * Sets `sums[i]` to the amount in the `i` cells of a row from `firstColumn` on, as if the row had `columns` cells:
   * a neighbouring band has a different number. False if all are empty.
   */
  prefixSums(row: number, firstColumn: number, columns: number, sums: Float64Array): boolean {
    const ownColumns = this.grid.columnsIn(row);
    if (ownColumns === 0) return false;
    const step = ownColumns / columns;
    let tile: Float64Array = EMPTY;
    let own = Math.floor(firstColumn * step) - 1;
    let before = 0;
    let amount = 0;
    for (let i = 0; i < sums.length; i++) {
      const edge = (firstColumn + i) * step;
      while (own + 1 <= edge) {
        const column = wrapColumn(++own, ownColumns);
        if (i === 0 || column % TILE === 0) tile = this.tiles.get(tileKey(row, column)) ?? EMPTY;
        before += amount;
        amount = tile[cellInTile(row, column)];
      }
      sums[i] = before + (edge - own) * amount;
    }
    return sums[sums.length - 1] > sums[0];
  }

  protected makeTile(): Float64Array {
    return this.emptyTile();
  }
}

/** For each cell, a finished raster's amount within a radius of its centre. Amounts are even within their cells. */
export class DiscSums extends Tiles {
  /** By distance in rows: half the width in kilometres of a strip as large as the disc's part in that row. */
  private readonly halfWidths: number[] = [];

  constructor(
    private readonly source: Raster,
    kilometres: number,
  ) {
    super(source.grid);
    const cell = this.grid.cellKilometres;
    const areaUpTo = (north: number): number => {
      const sine = Math.max(-1, Math.min(1, north / kilometres));
      return kilometres ** 2 * (Math.asin(sine) + sine * Math.sqrt(1 - sine * sine));
    };
    for (let rows = 0; (rows - 0.5) * cell < kilometres; rows++) {
      this.halfWidths.push((areaUpTo((rows + 0.5) * cell) - areaUpTo((rows - 0.5) * cell)) / cell / 2);
    }
  }

  at(row: number, column: number): number {
    return this.tileAt(row, column)[cellInTile(row, column)];
  }

  atPoint(x: number, y: number): number {
    const row = this.grid.rowOf(y);
    return this.at(row, this.grid.columnOf(row, x));
  }

  protected makeTile(firstRow: number, firstColumn: number): Float64Array {
    const { grid, halfWidths } = this;
    const columns = grid.columnsIn(firstRow);
    if (columns === 0) return EMPTY;
    const reach = halfWidths.length - 1;
    const columnsPerKilometre = columns / grid.circumference(firstRow + (TILE - 1) / 2);
    const halves = halfWidths.map((kilometres) => Math.min(columns / 2, kilometres * columnsPerKilometre));
    const margin = Math.ceil(halves[0]) + 1;
    const sums = new Float64Array(TILE + 2 * margin + 1);

    let tile: Float64Array = EMPTY;
    for (let row = -reach; row < TILE + reach; row++) {
      if (!this.source.prefixSums(firstRow + row, firstColumn - margin, columns, sums)) continue;
      if (tile === EMPTY) tile = this.emptyTile();
      for (let target = Math.max(0, row - reach); target <= Math.min(TILE - 1, row + reach); target++) {
        const half = halves[Math.abs(target - row)];
        addStrips(tile, target * TILE, sums, margin + 0.5 - half, margin + 0.5 + half);
      }
    }
    return tile;
  }
}

/** Adds to each cell of a tile's row the amount from `west` to `east`, which move on by one with each cell. */
function addStrips(tile: Float64Array, offset: number, sums: Float64Array, west: number, east: number): void {
  let left = west | 0;
  let right = east | 0;
  const leftShare = west - left;
  const rightShare = east - right;
  for (let cell = offset, end = offset + TILE; cell < end; cell++, left++, right++) {
    const low = sums[left];
    const high = sums[right];
    if (low === sums[right + 1]) continue;
    tile[cell] += high + rightShare * (sums[right + 1] - high) - (low + leftShare * (sums[left + 1] - low));
  }
}
