// Writes OSM PBF. Field numbers are those of fileformat.proto and osmformat.proto.
import { deflateSync } from 'node:zlib';
import { PbfWriter } from 'pbf';
import { MEMBER_TYPES, type Member } from '../../src/import/osm/elements';
import type { Point, Tags } from '../../src/network/network';

const ELEMENTS_PER_BLOCK = 8000;
const STEPS_PER_DEGREE = 1e7;

type StringIndex = (text: string) => number;

/** Takes elements in any order of kinds, numbers each kind from 1, and gives a file with nodes, ways and relations in turn. */
export class OsmWriter {
  private readonly nodes = new Blocks(writeNodes);
  private readonly ways = new Blocks(writeWays);
  private readonly relations = new Blocks(writeRelations);

  node(point: Point, tags?: Tags): number {
    return this.nodes.add({ point, tags });
  }

  way(nodes: number[], tags: Tags): number {
    return this.ways.add({ nodes, tags });
  }

  relation(members: Member[], tags: Tags): number {
    return this.relations.add({ members, tags });
  }

  finish(): Uint8Array[] {
    const header = fileBlock('OSMHeader', (pbf) => {
      for (const feature of ['OsmSchema-V0.6', 'DenseNodes']) pbf.writeStringField(4, feature);
    });
    return [header, ...this.nodes.finish(), ...this.ways.finish(), ...this.relations.finish()];
  }
}

class Blocks<Element> {
  private readonly packed: Uint8Array[] = [];
  private waiting: Element[] = [];
  private count = 0;

  constructor(private readonly write: (pbf: PbfWriter, all: Element[], firstId: number, index: StringIndex) => void) {}

  add(element: Element): number {
    this.count++;
    if (this.waiting.push(element) === ELEMENTS_PER_BLOCK) this.pack();
    return this.count;
  }

  finish(): Uint8Array[] {
    if (this.waiting.length > 0) this.pack();
    return this.packed;
  }

  private pack(): void {
    const strings = new Map([['', 0]]);
    const index: StringIndex = (text) => strings.get(text) ?? strings.set(text, strings.size).size - 1;
    const group = message((pbf) => this.write(pbf, this.waiting, this.count - this.waiting.length + 1, index));
    const table = message((pbf) => strings.forEach((_, text) => pbf.writeStringField(1, text)));
    this.waiting = [];
    this.packed.push(
      fileBlock('OSMData', (pbf) => {
        pbf.writeBytesField(1, table);
        pbf.writeBytesField(2, group);
      }),
    );
  }
}

function writeNodes(pbf: PbfWriter, nodes: { point: Point; tags?: Tags }[], firstId: number, index: StringIndex): void {
  const steps = (axis: number): number[] => nodes.map(({ point }) => Math.round(point[axis] * STEPS_PER_DEGREE));
  const pairs: number[] = [];
  for (const { tags } of nodes) {
    for (const key in tags) pairs.push(index(key), index(tags[key]));
    pairs.push(0);
  }
  const write = (): void => {
    pbf.writePackedSVarint(1, deltas(nodes.map((_, i) => firstId + i)));
    pbf.writePackedSVarint(8, deltas(steps(1)));
    pbf.writePackedSVarint(9, deltas(steps(0)));
    pbf.writePackedVarint(10, pairs);
  };
  pbf.writeMessage(2, write, null);
}

function writeWays(pbf: PbfWriter, ways: { nodes: number[]; tags: Tags }[], firstId: number, index: StringIndex): void {
  const write = (i: number): void => {
    writeTagged(pbf, firstId + i, ways[i].tags, index);
    pbf.writePackedSVarint(8, deltas(ways[i].nodes));
  };
  for (const i of ways.keys()) pbf.writeMessage(3, write, i);
}

function writeRelations(
  pbf: PbfWriter,
  relations: { members: Member[]; tags: Tags }[],
  firstId: number,
  index: StringIndex,
): void {
  const write = (i: number): void => {
    const { members, tags } = relations[i];
    const [roles, types] = [members.map(({ role }) => role), members.map(({ type }) => MEMBER_TYPES.indexOf(type))];
    writeTagged(pbf, firstId + i, tags, index);
    pbf.writePackedVarint(8, roles.map(index));
    pbf.writePackedSVarint(9, deltas(members.map(({ id }) => id)));
    pbf.writePackedVarint(10, types);
  };
  for (const i of relations.keys()) pbf.writeMessage(4, write, i);
}

function writeTagged(pbf: PbfWriter, id: number, tags: Tags, index: StringIndex): void {
  pbf.writeVarintField(1, id);
  pbf.writePackedVarint(2, Object.keys(tags).map(index));
  pbf.writePackedVarint(3, Object.values(tags).map(index));
}

function fileBlock(type: string, write: (pbf: PbfWriter) => void): Uint8Array {
  const content = message(write);
  const blob = message((pbf) => {
    pbf.writeVarintField(2, content.length);
    pbf.writeBytesField(3, deflateSync(content, { level: 1 }));
  });
  const header = message((pbf) => {
    pbf.writeStringField(1, type);
    pbf.writeVarintField(3, blob.length);
  });
  const length = Buffer.alloc(4);
  length.writeUInt32BE(header.length);
  return Buffer.concat([length, header, blob]);
}

function message(write: (pbf: PbfWriter) => void): Uint8Array {
  const pbf = new PbfWriter();
  write(pbf);
  return pbf.finish();
}

function deltas(values: number[]): number[] {
  return values.map((value, i) => value - (i > 0 ? values[i - 1] : 0));
}
