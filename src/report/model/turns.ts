// The words for what a driver does between two roads.
import { arcLine, kilometresBetween, wrapLongitude } from '../../network/geometry';
import type { Point } from '../../network/network';
import type { Course, Streets } from './streets';

const COMPASS = ['north', 'north-east', 'east', 'south-east', 'south', 'south-west', 'west', 'north-west'];
/** A heading is taken over this much road, so that a kerb's curve does not hide a turn. */
const HEADING_KILOMETRES = 0.02;
const STRAIGHT_DEGREES = 30;
const TURN_DEGREES = 50;
const SHARP_DEGREES = 135;
const FAST_ROAD = /^(motorway|trunk)|_link$/;

export class Turns {
  /** The arcs out of each node of the route. */
  private readonly exits = new Map<number, number[]>();

  constructor(
    private readonly streets: Streets,
    private readonly route: Course,
  ) {
    const { tail } = streets.network;
    for (const arc of route.arcs) this.exits.set(tail[arc], []);
    tail.forEach((node, arc) => this.exits.get(node)?.push(arc));
  }

  compassPoint(step: number): string {
    return COMPASS[Math.round((headingOf(this.route.geometry[step]) + 360) / 45) % 8];
  }

  isRoundabout(step: number): boolean {
    return this.isRing(this.route.arcs[step]);
  }

  /** How many roads leave a roundabout between entering it at `first` and leaving it at `last`, that one included. */
  exitNumber(first: number, last: number): number {
    const passed = this.route.arcs.slice(first + 1, last + 1).map((arc) => this.exitsBeside(arc));
    return passed.filter((arcs) => arcs.some((arc) => !this.isRing(arc))).length;
  }

  /** What to do on entering a step, or undefined where the road simply goes on. */
  manoeuvre(step: number): string | undefined {
    const { streets, route } = this;
    const { arcRoad, arcReversed, head } = streets.network;
    const [from, to] = [route.arcs[step - 1], route.arcs[step]];
    const goesBack = (arc: number): boolean => arcRoad[arc] === arcRoad[from] && arcReversed[arc] !== arcReversed[from];
    if (goesBack(to)) return 'Turn round';

    const arriving = headingOf(route.geometry[step - 1].toReversed()) + 180;
    const angleTo = (arc: number): number => wrapLongitude(headingOf(arcLine(streets.network, arc)) - arriving);
    const angle = angleTo(to);
    const side = angle < 0 ? 'left' : 'right';
    // Maps hold some streets twice, one way on top of the other.
    const isSameWay = (arc: number): boolean => head[arc] === head[to] && angleTo(arc) === angle;
    const others = this.exitsBeside(to).filter((arc) => !isSameWay(arc) && !goesBack(arc));
    const keepsName = streets.roadName(from) === streets.roadName(to);
    if (others.length === 0 && keepsName) return undefined;
    if (Math.abs(angle) >= SHARP_DEGREES) return `Turn sharp ${side}`;
    if (Math.abs(angle) >= TURN_DEGREES) return `Turn ${side}`;

    const kindOf = (arc: number): string => streets.tags(arc).highway;
    const fork = others.find((arc) => Math.abs(angleTo(arc)) < TURN_DEGREES && kindOf(arc) !== 'service');
    const isMainLine = keepsName && kindOf(to) === kindOf(from) && fork !== undefined && kindOf(fork) !== kindOf(from);
    // In town, staying straight on a named street needs no word, however many lanes and side streets leave it.
    const isStraightest = others.every((arc) => Math.abs(angleTo(arc)) > Math.abs(angle));
    const staysOnStreet = keepsName && streets.roadName(to) !== '' && isStraightest && !FAST_ROAD.test(kindOf(to));
    if (fork !== undefined && !isMainLine && !staysOnStreet) return `Keep ${angle < angleTo(fork) ? 'left' : 'right'}`;
    return keepsName || Math.abs(angle) < STRAIGHT_DEGREES ? undefined : `Bear ${side}`;
  }

  private exitsBeside(arc: number): number[] {
    return this.exits.get(this.streets.network.tail[arc])!;
  }

  private isRing(arc: number): boolean {
    return /^(roundabout|circular)$/.test(this.streets.tags(arc).junction);
  }
}

/** At the start of a line, in degrees clockwise from north. */
function headingOf(line: Point[]): number {
  const [x, y] = line[0];
  const [toX, toY] = line.find((point) => kilometresBetween(x, y, ...point) >= HEADING_KILOMETRES) ?? line.at(-1)!;
  return (Math.atan2(wrapLongitude(toX - x) * Math.cos((y * Math.PI) / 180), toY - y) * 180) / Math.PI;
}
