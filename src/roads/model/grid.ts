import { KILOMETRES_PER_DEGREE } from '../../network/geometry';

/** Cells along each side of a tile: a power of two. */
export const TILE = 32;

/**
 * Nearly square cells over the whole globe, so that no cell depends on a network's extent or on how it is cut.
 * Rows count from the south pole and columns from the antimeridian. Each band of `TILE` rows holds as many whole
 * tiles as fit round the globe at its latitude.
 */
export class Grid {
  private readonly rowDegrees: number;
  private readonly bandColumns: Int32Array;

  constructor(readonly cellKilometres: number) {
    this.rowDegrees = cellKilometres / KILOMETRES_PER_DEGREE;
    this.bandColumns = Int32Array.from({ length: Math.floor(this.rowOf(90) / TILE) + 1 }, (_, band) => {
      const tiles = this.circumference((band + 0.5) * TILE) / cellKilometres / TILE;
      return TILE * Math.max(1, Math.round(tiles));
    });
  }

  /** 0 beyond the poles. */
  columnsIn(row: number): number {
    return this.bandColumns[Math.floor(row / TILE)] ?? 0;
  }

  /** Kilometres round the globe along a row. */
  circumference(row: number): number {
    return 360 * KILOMETRES_PER_DEGREE * Math.max(1e-6, Math.cos((this.latitudeOf(row) * Math.PI) / 180));
  }

  rowOf(latitude: number): number {
    return Math.floor(this.heightOf(latitude));
  }

  columnOf(row: number, longitude: number): number {
    const columns = this.columnsIn(row);
    return wrapColumn(Math.floor((longitude / 360 + 0.5) * columns), columns);
  }

  latitudeOf(row: number): number {
    return (row + 0.5) * this.rowDegrees - 90;
  }

  longitudeOf(row: number, column: number): number {
    return ((column + 0.5) / this.columnsIn(row) - 0.5) * 360;
  }

  /** In rows from the south pole, with a fraction. */
  heightOf(latitude: number): number {
    return (latitude + 90) / this.rowDegrees;
  }
}

/** Every field is constant within a cell of this grid, so its integral along a road is exact. */
export const FINE_GRID = new Grid(0.1);

export function wrapColumn(column: number, columns: number): number {
  return column >= 0 && column < columns ? column : ((column % columns) + columns) % columns;
}
