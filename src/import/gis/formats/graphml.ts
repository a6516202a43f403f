import { basename } from 'node:path';
import { InputError } from '../../../network/input-error';
import type { Point } from '../../../network/network';
import type { ReadProgress } from '../../reader';
import type { NetworkSource } from '../../source';
import { drawSchematic } from '../../tables/schematic';
import { quote } from '../../text/wording';
import { XmlFile, type Attributes, type XmlHandler } from '../../xml';
import { checkLayerSize, fieldsOf, propertiesOf, type Feature, type Layer } from '../layer';
import { layerReader } from '../layer-reader';
import { lineBetween } from '../own-nodes';
import { numberIn } from '../schema/amounts';
import { checkWktSize, shapeOfWkt } from '../shapes';

/** A graph, a node or an edge, with its data by name. */
interface Element {
  type: string;
  attributes: Attributes;
  data: Map<string, string>;
}

const REQUIRED = { graph: [], node: ['id'], edge: ['source', 'target'] };
/** Shared by the elements without data, since even an empty map is larger than the rest of an element. */
const NO_DATA: Element['data'] = new Map();

const POSITIONS = [
  ['x', 'y'],
  ['lon', 'lat'],
  ['longitude', 'latitude'],
];

export const graphMlReader = layerReader({
  name: 'GraphML',
  options: ['encoding'],
  open: openGraphMl,
  finish: (network, { positionless }) =>
    positionless ? { ...network, ...drawSchematic(network, network.columns.length) } : network,
});

async function openGraphMl({ file: path, encoding }: NetworkSource, progress: ReadProgress): Promise<Layer> {
  const file = basename(path);
  const xml = new XmlFile(path, encoding);
  const collector = new Collector(xml, file);
  await xml.read(collector, (share) => progress('Reading the graph', share));
  const ofType = (wanted: string): Element[] => collector.elements.filter(({ type }) => type === wanted);
  const [graph] = ofType('graph');
  if (!graph) throw new InputError(`${file} holds no <graph>.`);

  const positionless = ofType('node').every(({ data }) => !positionOf(data));
  const nodes = new Map<string, Feature>();
  for (const { attributes, data } of ofType('node')) {
    const place = `node ${quote(attributes.id!)}`;
    if (nodes.has(attributes.id!)) throw new InputError(`${file}: ${place} is there twice.`);
    const position: Point | undefined = positionless ? [nodes.size, 0] : positionOf(data);
    if (!position) throw new InputError(`${file}, ${place} has no position, though other nodes have one.`);
    nodes.set(attributes.id!, { place, properties: propertiesOf(data), shape: { kind: 'point', parts: [[position]] } });
  }
  const geometries = ofType('edge').map(({ data }) => data.get('geometry'));
  checkWktSize(file, geometries);
  const edges = ofType('edge').map((edge, index) => edgeOf(edge, `edge ${index + 1}`, nodes, file));
  const directed = graph.attributes.edgedefault !== 'undirected' || edges.some((edge) => edge.directed);
  for (const edge of edges) edge.directed ??= graph.attributes.edgedefault !== 'undirected';
  return {
    file,
    format: 'GraphML',
    crs: graph.data.get('crs'),
    fields: fieldsOf(edges),
    features: [...edges, ...nodes.values()],
    directed,
    positionless,
    units: edges[0]?.properties.has('osmid') ? { length: 'm' } : undefined,
    date: /^\d{4}-\d\d-\d\d/.exec(graph.data.get('created_date') ?? '')?.[0],
    warnings: [],
  };
}

function positionOf(data: Map<string, string>): Point | undefined {
  const numbers = new Map([...data].map(([name, value]) => [name.toLowerCase(), numberIn(value.trim())]));
  const positions = POSITIONS.map((names) => names.map((name) => numbers.get(name) ?? NaN) as Point);
  return positions.find((point) => point.every((value) => Math.abs(value) < 1e15));
}

function edgeOf({ attributes, data }: Element, place: string, nodes: Map<string, Feature>, file: string): Feature {
  const properties = propertiesOf(data);
  const ends: [string, string] = [attributes.source!, attributes.target!];
  // In OSMnx's undirected graphs, these two fields keep the direction of travel.
  if (properties.get('from') === ends[1] && properties.get('to') === ends[0]) ends.reverse();
  const [from, to] = ends.map((id) => {
    const node = nodes.get(id);
    if (!node) throw new InputError(`${file}, ${place}: there is no node ${quote(id)}.`);
    return node.shape!.parts[0][0];
  });
  const wkt = properties.get('geometry');
  for (const field of ['geometry', 'from', 'to']) properties.delete(field);
  const geometry = wkt ? shapeOfWkt(wkt, `${file}, ${place}`)?.parts.flat() : undefined;
  const directed = attributes.directed === undefined ? undefined : attributes.directed === 'true';
  return { place, properties, ends, directed, shape: { kind: 'line', parts: [lineBetween(from, to, geometry)] } };
}

class Collector implements XmlHandler {
  readonly elements: Element[] = [];
  private readonly keyNames = new Map<string, string>();
  private readonly defaults: { type: string; name: string; value: string }[] = [];
  private readonly parents: Element[] = [];
  private key?: { type: string; name: string };
  private dataName?: string;
  private content = '';

  constructor(
    private readonly xml: XmlFile,
    private readonly file: string,
  ) {}

  open(type: string, attributes: Attributes, depth: number): void {
    const required = (name: string): string => {
      if (attributes[name] === undefined) throw this.xml.fault(`a <${type}> needs the attribute "${name}".`);
      return attributes[name];
    };
    if (depth === 0 && type !== 'graphml') throw this.xml.fault(`the first element is <${type}>, not <graphml>.`);
    this.content = '';
    if (type === 'key') {
      this.key = { type: attributes.for ?? 'all', name: attributes['attr.name'] ?? required('id') };
      this.keyNames.set(required('id'), this.key.name);
    } else if (type === 'data') {
      this.dataName = this.keyNames.get(required('key'));
      if (this.dataName === undefined) throw this.xml.fault(`no <key> declares ${quote(required('key'))}.`);
    } else if (type === 'graph' || type === 'node' || type === 'edge') {
      REQUIRED[type].forEach(required);
      const defaults = this.defaults.filter((entry) => entry.type === type || entry.type === 'all');
      const data = defaults.length > 0 ? new Map(defaults.map(({ name, value }) => [name, value])) : NO_DATA;
      // The parser's own record of attributes takes several times the room of this one.
      const { id, source, target, directed, edgedefault } = attributes;
      const element = { type, attributes: { id, source, target, directed, edgedefault }, data };
      checkLayerSize(this.file, { features: this.elements.push(element) });
      this.parents.push(element);
    }
  }

  text(text: string): void {
    this.content += text;
  }

  close(type: string): void {
    const parent = this.parents.at(-1);
    if (type === 'default' && this.key) this.defaults.push({ ...this.key, value: this.content });
    else if (type === 'data' && parent) {
      if (parent.data === NO_DATA) parent.data = new Map();
      parent.data.set(this.dataName!, this.content);
    } else if (type === parent?.type) this.parents.pop();
  }
}
