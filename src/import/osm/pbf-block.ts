// One PrimitiveBlock of an OSM PBF file. Field numbers are those of osmformat.proto.
import { PbfReader } from 'pbf';
import type { Tags } from '../../network/network';
import { MAX_RELATION_MEMBERS } from '../limits';
import { isOnEarth, MEMBER_TYPES, TOO_MANY_MEMBERS, type OsmHandler } from './elements';

/** Throws a plain `Error` on bytes that make no sense. */
export function decodeBlock(content: Uint8Array, handler: OsmHandler): void {
  new Block(content, handler).decode();
}

class Block {
  private readonly pbf: PbfReader;
  private readonly strings: string[] = [];
  /** In billionths of a degree. */
  private granularity = 100;
  private latitudeOffset = 0;
  private longitudeOffset = 0;

  constructor(
    content: Uint8Array,
    private readonly handler: OsmHandler,
  ) {
    this.pbf = new PbfReader(content);
  }

  decode(): void {
    const { pbf } = this;
    // The groups come before the scale that their coordinates need.
    const groupStarts: number[] = [];
    this.readFields(pbf.length, (field) => {
      if (field === 1) this.readMessage(() => this.strings.push(pbf.readString()));
      else if (field === 2) groupStarts.push(pbf.pos);
      else if (field === 17) this.granularity = pbf.readVarint();
      else if (field === 19) this.latitudeOffset = pbf.readVarint(true);
      else if (field === 20) this.longitudeOffset = pbf.readVarint(true);
    });
    for (const start of groupStarts) {
      pbf.pos = start;
      this.readMessage((field) => {
        if (field === 1) this.readNode();
        else if (field === 2) this.readDenseNodes();
        else if (field === 3) this.readWay();
        else if (field === 4) this.readRelation();
      });
    }
  }

  private readNode(): void {
    const { pbf } = this;
    let [id, latitude, longitude] = [0, NaN, NaN];
    const tags = this.readTagged((field) => {
      if (field === 1) id = pbf.readSVarint();
      else if (field === 8) latitude = pbf.readSVarint();
      else if (field === 9) longitude = pbf.readSVarint();
    });
    this.emitNode(id, longitude, latitude, tags);
  }

  private readDenseNodes(): void {
    const { pbf } = this;
    const [ids, latitudes, longitudes, pairs]: number[][] = [[], [], [], []];
    this.readMessage((field) => {
      if (field === 1) this.readDeltas(ids);
      else if (field === 8) this.readDeltas(latitudes);
      else if (field === 9) this.readDeltas(longitudes);
      else if (field === 10) pbf.readPackedVarint(pairs);
    });
    // Each node's keys and values alternate, and a zero ends them.
    for (let i = 0, at = 0; i < ids.length; i++, at++) {
      let tags: Record<string, string> | undefined;
      for (; at < pairs.length && pairs[at] !== 0; at += 2) {
        (tags ??= {})[this.stringAt(pairs[at])] = this.stringAt(pairs[at + 1]);
      }
      this.emitNode(ids[i], longitudes[i], latitudes[i], tags);
    }
  }

  private readWay(): void {
    const { pbf } = this;
    const [nodes, latitudes, longitudes]: number[][] = [[], [], []];
    let id = 0;
    const tags = this.readTagged((field) => {
      if (field === 1) id = pbf.readVarint(true);
      else if (field === 8) this.readDeltas(nodes);
      else if (field === 9) this.readDeltas(latitudes);
      else if (field === 10) this.readDeltas(longitudes);
    });
    // A way may carry its nodes' positions, with one off the globe for a node that was missing.
    for (let i = 0; i < Math.min(latitudes.length, nodes.length); i++) {
      const [x, y] = [this.longitudeOf(longitudes[i]), this.latitudeOf(latitudes[i])];
      if (isOnEarth(x, y)) this.handler.node(nodes[i], x, y);
    }
    this.handler.way(id, nodes, tags);
  }

  private readRelation(): void {
    const { pbf } = this;
    const [roles, ids, types]: number[][] = [[], [], []];
    let id = 0;
    const tags = this.readTagged((field) => {
      if (field === 1) id = pbf.readVarint(true);
      else if (field === 8) this.readMembers(roles, () => pbf.readVarint());
      else if (field === 9) this.readMembers(ids, () => (ids.at(-1) ?? 0) + pbf.readSVarint());
      else if (field === 10) this.readMembers(types, () => pbf.readVarint());
    });
    const members = ids.map((member, i) => ({
      type: MEMBER_TYPES[types[i]],
      id: member,
      role: this.stringAt(roles[i]),
    }));
    if (members.some(({ type }) => !type)) throw new Error(`relation ${id} has a member of no known type`);
    this.handler.relation(id, members, tags);
  }

  private readMembers(list: number[], read: () => number): void {
    for (const end = this.pbf.readPackedEnd(); this.pbf.pos < end;) {
      if (list.push(read()) > MAX_RELATION_MEMBERS) throw new Error(TOO_MANY_MEMBERS);
    }
  }

  private emitNode(id: number, longitude: number, latitude: number, tags?: Tags): void {
    const x = this.longitudeOf(longitude);
    const y = this.latitudeOf(latitude);
    if (!isOnEarth(x, y)) throw new Error(`node ${id} has no position on the globe`);
    this.handler.node(id, x, y, tags);
  }

  private longitudeOf(steps: number): number {
    return (this.longitudeOffset + this.granularity * steps) / 1e9;
  }

  private latitudeOf(steps: number): number {
    return (this.latitudeOffset + this.granularity * steps) / 1e9;
  }

  /** Reads a node, way or relation, whose tags all lie in the same two fields. */
  private readTagged(readField: (field: number) => void): Tags | undefined {
    const [keys, values]: number[][] = [[], []];
    this.readMessage((field) => {
      if (field === 2) this.pbf.readPackedVarint(keys);
      else if (field === 3) this.pbf.readPackedVarint(values);
      else readField(field);
    });
    if (keys.length === 0) return undefined;
    const tags: Record<string, string> = {};
    for (let i = 0; i < keys.length; i++) tags[this.stringAt(keys[i])] = this.stringAt(values[i]);
    return tags;
  }

  private stringAt(index: number): string {
    if (index < this.strings.length) return this.strings[index];
    throw new Error('a tag or role points outside its table of strings');
  }

  private readDeltas(sums: number[]): void {
    const { pbf } = this;
    const end = pbf.readPackedEnd();
    for (let sum = sums.at(-1) ?? 0; pbf.pos < end;) sums.push((sum += pbf.readSVarint()));
  }

  private readMessage(readField: (field: number) => void): void {
    this.readFields(this.pbf.readVarint() + this.pbf.pos, readField);
  }

  private readFields(end: number, readField: (field: number) => void): void {
    const { pbf } = this;
    for (let field; (field = pbf.nextField(end));) readField(field);
    if (pbf.pos !== end || end > pbf.length) throw new Error('a message does not end where it should');
  }
}
