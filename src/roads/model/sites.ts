import { arcLine, KILOMETRES_PER_DEGREE, wrapLongitude } from '../../network/geometry';
import type { Landmark, Network, Point } from '../../network/network';
import type { Step } from '../trip';

const SITE_KINDS = ['school', 'hospital', 'care home'] as const;
const METRES_PER_DEGREE = 1000 * KILOMETRES_PER_DEGREE;

export interface Site {
  kind: (typeof SITE_KINDS)[number];
  name: string;
  point: Point;
  /** From the nearest point of the route. */
  metres: number;
}

/** The sensitive sites within a radius of a route, in the order in which it comes nearest to them. */
export function sitesWithin(network: Network, steps: readonly Step[], radiusMetres: number): Site[] {
  const line = steps.flatMap(({ arc, start, end }) => arcLine(network, arc, start, end));
  const passed: { site: Site; position: number }[] = [];
  const pieces = piecesOf(line);
  for (const landmark of network.map?.landmarks ?? []) {
    const kind = SITE_KINDS.find((candidate) => candidate === landmark.kind);
    const nearest = kind && nearestApproach(line, pieces, landmark, radiusMetres);
    if (!nearest) continue;
    const point: Point = [landmark.x, landmark.y];
    const site = { kind, name: landmark.name, point, metres: Math.round(nearest.metres) };
    passed.push({ site, position: nearest.position });
  }
  return passed.sort((a, b) => a.position - b.position).map(({ site }) => site);
}

const PIECE_POINTS = 32;

/** Some segments of a line, by their last points, and the box around them. */
interface Piece {
  first: number;
  end: number;
  south: number;
  north: number;
  /** East of the line's first point. */
  west: number;
  east: number;
}

function piecesOf(line: Point[]): Piece[] {
  const pieces: Piece[] = [];
  for (let first = 1; first < line.length; first += PIECE_POINTS) {
    const points = line.slice(first - 1, first + PIECE_POINTS);
    const [xs, ys] = [points.map(([x]) => wrapLongitude(x - line[0][0])), points.map(([, y]) => y)];
    const box = { south: Math.min(...ys), north: Math.max(...ys), west: Math.min(...xs), east: Math.max(...xs) };
    pieces.push({ first, end: first + points.length - 1, ...box });
  }
  return pieces;
}

/** `position` counts the line's points, with a fraction between two of them. */
function nearestApproach(
  line: Point[],
  pieces: Piece[],
  { x, y }: Landmark,
  reach: number,
): { metres: number; position: number } | undefined {
  const eastScale = METRES_PER_DEGREE * Math.cos((y * Math.PI) / 180);
  let nearest: { metres: number; position: number } | undefined;
  const offset = pieces.length > 0 ? wrapLongitude(x - line[0][0]) : 0;
  for (const piece of pieces) {
    if (Math.max(piece.south - y, y - piece.north) * METRES_PER_DEGREE > reach) continue;
    if (Math.max(piece.west - offset, offset - piece.east) * eastScale > reach) continue;
    for (let i = piece.first; i < piece.end; i++) {
      const north = (line[i - 1][1] - y) * METRES_PER_DEGREE;
      const northward = (line[i][1] - line[i - 1][1]) * METRES_PER_DEGREE;
      const east = wrapLongitude(line[i - 1][0] - x) * eastScale;
      const eastward = wrapLongitude(line[i][0] - line[i - 1][0]) * eastScale;
      const along = -(east * eastward + north * northward) / (eastward ** 2 + northward ** 2 || 1);
      const share = Math.max(0, Math.min(1, along));
      const metres = Math.hypot(east + share * eastward, north + share * northward);
      if (metres <= reach && (!nearest || metres < nearest.metres)) nearest = { metres, position: i - 1 + share };
    }
  }
  return nearest;
}
