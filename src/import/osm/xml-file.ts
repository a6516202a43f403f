import { MAX_RELATION_MEMBERS } from '../limits';
import { quote } from '../text/wording';
import { XmlFile, type Attributes, type XmlHandler } from '../xml';
import { isOnEarth, MEMBER_TYPES, TOO_MANY_MEMBERS } from './elements';
import type { DecodeOptions, Member, OsmHandler, OsmHeader } from './elements';
import { osmReader } from './osm-reader';

export const xmlReader = osmReader('OSM XML', decodeXml, ['encoding']);

/** Streams the elements of an OSM XML file, as written by the OSM API, Overpass, JOSM and the usual tools. */
async function decodeXml(path: string, handler: OsmHandler, options: DecodeOptions = {}): Promise<OsmHeader> {
  const file = new XmlFile(path, options.encoding);
  const elements = new Elements(file, handler);
  await file.read(elements, options.progress);
  return elements.header;
}

interface Element {
  type: string;
  id: number;
  attributes: Attributes;
  tags?: Record<string, string>;
  nodes: number[];
  members: Member[];
}

class Elements implements XmlHandler {
  readonly header: OsmHeader = {};
  private element?: Element;
  private remark?: string;

  constructor(
    private readonly file: XmlFile,
    private readonly handler: OsmHandler,
  ) {}

  hasEnough(): boolean {
    return this.handler.hasEnough?.() ?? false;
  }

  open(name: string, attributes: Attributes, depth: number): void {
    if (depth === 0) this.openRoot(name, attributes);
    else if (depth === 1) this.openElement(name, attributes);
    else if (depth === 2 && this.element) this.addPart(this.element, name, attributes);
  }

  text(text: string): void {
    if (this.remark !== undefined) this.remark += text;
  }

  close(_name: string, depth: number): void {
    if (depth !== 1) return;
    // Overpass answers a query that ran out of time or memory with well-formed but partial data.
    if (this.remark?.includes('error')) {
      throw this.file.fault(`the download is incomplete. The server said ${quote(this.remark.trim())}.`);
    }
    if (this.element) this.emit(this.element);
    this.element = this.remark = undefined;
  }

  private openRoot(name: string, { timestamp }: Attributes): void {
    if (name === 'osmChange') throw this.file.fault('this is a list of changes, not a map.');
    if (name !== 'osm') throw this.file.fault(`the first element is <${name}>, where OSM XML has <osm>.`);
    this.noteDate(timestamp);
  }

  private openElement(type: string, attributes: Attributes): void {
    if (type === 'meta') this.noteDate(attributes.osm_base);
    if (type === 'remark') this.remark = '';
    const deleted = attributes.action === 'delete' || attributes.visible === 'false';
    if (deleted || !isMemberType(type)) return;
    this.element = { type, id: this.idOf(type, attributes, 'id'), attributes, nodes: [], members: [] };
  }

  private addPart(element: Element, name: string, attributes: Attributes): void {
    if (name === 'tag') {
      const { k, v } = attributes;
      if (k === undefined || v === undefined) throw this.file.fault('a <tag> needs both k and v.');
      (element.tags ??= {})[k] = v;
    } else if (name === 'nd') {
      const id = this.idOf(name, attributes, 'ref');
      element.nodes.push(id);
      if (attributes.lat !== undefined) this.handler.node(id, ...this.positionOf(id, attributes));
    } else if (name === 'member') {
      const { type = '', role = '' } = attributes;
      if (!isMemberType(type)) throw this.file.fault(`a member's type is ${quote(type)}, not node, way or relation.`);
      if (element.members.length === MAX_RELATION_MEMBERS) throw this.file.fault(`${TOO_MANY_MEMBERS}.`);
      element.members.push({ type, id: this.idOf(name, attributes, 'ref'), role });
    }
  }

  private emit({ type, id, attributes, tags, nodes, members }: Element): void {
    if (type === 'node') this.handler.node(id, ...this.positionOf(id, attributes), tags);
    else if (type === 'way') this.handler.way(id, nodes, tags);
    else this.handler.relation(id, members, tags);
  }

  private idOf(name: string, attributes: Attributes, key: string): number {
    const id = numberOf(attributes[key]);
    if (Number.isSafeInteger(id)) return id;
    throw this.file.fault(`the ${key} of a <${name}> is ${quoted(attributes[key])}, where a whole number is needed.`);
  }

  private positionOf(id: number, { lon, lat }: Attributes): [number, number] {
    const [x, y] = [numberOf(lon), numberOf(lat)];
    if (isOnEarth(x, y)) return [x, y];
    throw this.file.fault(`node ${id} has no position on the globe: lon is ${quoted(lon)} and lat is ${quoted(lat)}.`);
  }

  private noteDate(timestamp = ''): void {
    if (/^\d{4}-\d\d-\d\d/.test(timestamp)) this.header.date = timestamp.slice(0, 10);
  }
}

function isMemberType(name: string): name is Member['type'] {
  return (MEMBER_TYPES as readonly string[]).includes(name);
}

function numberOf(text: string | undefined): number {
  return text?.trim() ? Number(text) : NaN;
}

function quoted(text: string | undefined): string {
  return text === undefined ? 'missing' : quote(text);
}
