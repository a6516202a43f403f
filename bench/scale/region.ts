// A seeded region: towns of all sizes on a rough lattice, joined by winding country roads and crossed by motorways.
import { KILOMETRES_PER_DEGREE } from '../../src/network/geometry';
import type { Point, Tags } from '../../src/network/network';
import { seededRandom } from '../../src/solve/random';
import { OsmWriter } from './pbf-writer';

const SOUTH_WEST: Point = [8, 48];
const TOWN_KILOMETRES = 3;
const BLOCK_KILOMETRES = 0.085;
const TOWNS_BETWEEN_MOTORWAYS = 12;
const SYLLABLES = 'al ber dorf eck fel gau hau ing kir lin mar neu ost rot sen tal ul wei zell born'.split(' ');

/** Each is the share of minor roads that have it, and its tags. */
const RESTRICTIONS: [number, Tags][] = [
  [0.02, { maxweight: '7.5' }],
  [0.01, { maxheight: '3.5' }],
  [0.02, { hgv: 'destination' }],
  [0.01, { access: 'private' }],
  [0.005, { hazmat: 'no' }],
  [0.005, { 'hgv:conditional': 'no @ (22:00-06:00)' }],
];

/** Positions are kilometres east and north of the region's corner. */
interface Junction {
  id: number;
  at: Point;
}

/** By axis, 0 for west to east and 1 for south to north: where the through road enters the town and leaves it. */
type Gates = [Junction, Junction][];

/** The position at these shares of the way across a region of `side` × `side` towns. */
export function placeIn(side: number, east: number, north: number): Point {
  return degreesOf([east * (side - 1) * TOWN_KILOMETRES, north * (side - 1) * TOWN_KILOMETRES]);
}

export function generateRegion(side: number, seed: number): Uint8Array[] {
  return new Region(seededRandom(seed)).generate(side);
}

class Region {
  private readonly osm = new OsmWriter();
  /** The last pair of motorway junctions, by the motorway's number. */
  private readonly motorways = new Map<string, Junction[]>();

  constructor(private readonly random: () => number) {}

  generate(side: number): Uint8Array[] {
    const towns: Gates[] = [];
    for (let row = 0; row < side; row++) {
      for (let column = 0; column < side; column++) {
        const gates = this.town(column, row);
        if (column > 0) this.countryRoad(towns.at(-1)![0][1], gates[0][0], 0, row, column);
        if (row > 0) this.countryRoad(towns.at(-side)![1][1], gates[1][0], 1, column, row);
        towns.push(gates);
      }
    }
    return this.osm.finish();
  }

  private town(column: number, row: number): Gates {
    const { osm, random } = this;
    const half = 2 + Math.floor(12 * random() ** 2);
    const centre = this.near([column * TOWN_KILOMETRES, row * TOWN_KILOMETRES], 0.3);
    const turn = random() - 0.5;
    const [cos, sin] = [Math.cos(turn), Math.sin(turn)].map((part) => part * BLOCK_KILOMETRES);
    const steps = Array.from({ length: 2 * half + 1 }, (_, i) => i - half);
    const rows = steps.map((v) =>
      steps.map((u) => this.junction(this.near([centre[0] + u * cos - v * sin, centre[1] + u * sin + v * cos], 0.02))),
    );
    const columns = rows.map((_, u) => rows.map((junctions) => junctions[u]));

    const through = [rows[half], columns[half]].map((junctions, axis) => {
      const tags = { ...throughTags(axis, axis ? column : row), name: `${this.name()}straße`, maxspeed: '50' };
      return [junctions.slice(0, half + 1), junctions.slice(half)].map((part) => this.road(part, 2, tags));
    });
    if (random() < 0.7) this.banTurn(through[0][0], rows[half][half], through[1][1], 'no_left_turn');
    if (random() < 0.3) this.banTurn(through[1][1], rows[half][half], through[1][0], 'only_straight_on');
    // Streets from west to east run right across; most of the others are short, or dead ends.
    for (const junctions of rows.toSpliced(half, 1)) this.streets(junctions, 1);
    for (const junctions of columns.toSpliced(half, 1)) this.streets(junctions, 0.3);
    for (const from of rows.flat()) {
      if (random() < 0.25) this.road([from, this.junction(this.near(from.at, 0.04))], 1, { highway: 'service' });
    }

    const name = this.name();
    osm.node(degreesOf(centre), { place: half > 12 && random() < 0.1 ? 'city' : half > 9 ? 'town' : 'village', name });
    if (half > 4) osm.node(degreesOf(this.near(centre, 0.3)), { amenity: 'school', name: `${name}schule` });
    this.area(centre, 1.3 * half * BLOCK_KILOMETRES, { landuse: 'residential' });
    this.area([centre[0] + 1.5, centre[1] + 1.5], 0.2 + 0.6 * random(), { natural: random() < 0.9 ? 'wood' : 'water' });
    return [rows[half], columns[half]].map((junctions) => [junctions[0], junctions.at(-1)!]);
  }

  /** Cuts a line of junctions into short ways, and builds about `share` of them. */
  private streets(junctions: Junction[], share: number): void {
    const { random } = this;
    const name = `${this.name()}weg`;
    for (let start = 0, end; start < junctions.length - 1; start = end) {
      end = start + 1 + Math.floor(3 * random());
      if (random() >= share) continue;
      const oneWay = share < 1 && random() < 0.25 && { oneway: random() < 0.5 ? 'yes' : '-1' };
      const tags = { highway: 'residential', name, ...(random() < 0.5 && { maxspeed: '30' }), ...oneWay };
      this.road(junctions.slice(start, end + 1), 2, { ...tags, ...this.restriction() });
    }
  }

  /** The road along `line` of the lattice that leads to its `step`th town. */
  private countryRoad(from: Junction, to: Junction, axis: number, line: number, step: number): void {
    const tags = throughTags(axis, line);
    const isMinor = tags.highway === 'tertiary';
    if (isMinor && this.random() < 0.15) return;
    const middle = this.junction(this.near(between(from.at, to.at, 0.5), 0.1));
    const maxspeed = this.random() < 0.5 ? '70' : '100';
    this.road([from, middle, to], 12, { ...tags, maxspeed, ...(isMinor && this.restriction()) });
    if (!isMinor && step % TOWNS_BETWEEN_MOTORWAYS === 3) this.interchange(middle, axis, `A ${step + axis}`);
  }

  /** Ramps from a country road to both carriageways, which are carried on from the last interchange. */
  private interchange(crossing: Junction, axis: number, ref: string): void {
    const [x, y] = crossing.at;
    const pair = [-0.02, 0.02].map((aside) => this.junction(axis ? [x + 0.25, y + aside] : [x + aside, y + 0.25]));
    const last = this.motorways.get(ref);
    this.motorways.set(ref, pair);
    pair.forEach((junction, side) => {
      this.road([crossing, junction], 6, { highway: 'motorway_link', oneway: 'yes' });
      this.road([junction, crossing], 6, { highway: 'motorway_link', oneway: 'yes' });
      if (!last) return;
      // Bridges and changes of lanes cut a real carriageway about every kilometre.
      const cuts = [1, 2, 3, 4, 5].map((cut) => this.junction(between(last[side].at, junction.at, cut / 6)));
      const line = [last[side], ...cuts, junction];
      if (side) line.reverse();
      for (let i = 1; i < line.length; i++) {
        this.road([line[i - 1], line[i]], 8, { highway: 'motorway', oneway: 'yes', lanes: '2', ref });
      }
    });
  }

  /** A way through the junctions, with about `bends` shape points between each two. */
  private road(junctions: Junction[], bends: number, tags: Tags): number {
    const nodes = [junctions[0].id];
    for (let i = 1; i < junctions.length; i++) {
      const [from, to] = [junctions[i - 1].at, junctions[i].at];
      const count = Math.round(bends * (0.5 + this.random()));
      const sway = (this.random() - 0.5) * (tags.highway === 'motorway' ? 0.01 : 0.2);
      for (let bend = 1; bend <= count; bend++) {
        const [x, y] = between(from, to, bend / (count + 1));
        const aside = sway * Math.sin((2 * Math.PI * bend) / (count + 1));
        nodes.push(this.osm.node(degreesOf([x + aside * (to[1] - from[1]), y - aside * (to[0] - from[0])])));
      }
      nodes.push(junctions[i].id);
    }
    return this.osm.way(nodes, tags);
  }

  private area([x, y]: Point, radius: number, tags: Tags): void {
    const ring = Array.from({ length: 24 }, (_, i) => {
      const [angle, reach] = [(i * Math.PI) / 12, radius * (0.85 + 0.3 * this.random())];
      return this.osm.node(degreesOf([x + reach * Math.cos(angle), y + reach * Math.sin(angle)]));
    });
    this.osm.way([...ring, ring[0]], tags);
  }

  private banTurn(from: number, via: Junction, to: number, restriction: string): void {
    this.osm.relation(
      [
        { type: 'way', id: from, role: 'from' },
        { type: 'node', id: via.id, role: 'via' },
        { type: 'way', id: to, role: 'to' },
      ],
      { type: 'restriction', restriction },
    );
  }

  private restriction(): Tags | undefined {
    let lot = this.random();
    return RESTRICTIONS.find(([share]) => (lot -= share) < 0)?.[1];
  }

  private junction(at: Point): Junction {
    return { id: this.osm.node(degreesOf(at)), at };
  }

  private near([x, y]: Point, kilometres: number): Point {
    return [x + kilometres * (2 * this.random() - 1), y + kilometres * (2 * this.random() - 1)];
  }

  private name(): string {
    const word = [0, 1, 2, 3].map(() => SYLLABLES[Math.floor(SYLLABLES.length * this.random())]).join('');
    return word[0].toUpperCase() + word.slice(1);
  }
}

function throughTags(axis: number, line: number): Tags {
  const highway = line % 6 === 0 ? 'primary' : line % 2 === 0 ? 'secondary' : 'tertiary';
  return { highway, ref: `${{ primary: 'B', secondary: 'L', tertiary: 'K' }[highway]} ${2 * line + axis + 1}` };
}

function between([x1, y1]: Point, [x2, y2]: Point, share: number): Point {
  return [x1 + share * (x2 - x1), y1 + share * (y2 - y1)];
}

function degreesOf([east, north]: Point): Point {
  const latitude = SOUTH_WEST[1] + north / KILOMETRES_PER_DEGREE;
  return [SOUTH_WEST[0] + east / KILOMETRES_PER_DEGREE / Math.cos((latitude * Math.PI) / 180), latitude];
}
