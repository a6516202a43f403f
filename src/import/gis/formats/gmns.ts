import { basename } from 'node:path';
import { InputError } from '../../../network/input-error';
import type { Network, Point } from '../../../network/network';
import { sharedArray } from '../../../network/shared-arrays';
import { textAt } from '../../../network/texts';
import type { NetworkSource } from '../../source';
import { counted, quote } from '../../text/wording';
import { requireUnit, type Dimension } from '../../units';
import { checkLayerSize, type Feature, type Layer } from '../layer';
import { layerReader } from '../layer-reader';
import { lineBetween } from '../own-nodes';
import { flagOf } from '../schema/flags';
import { checkWktSize, shapeOfWkt } from '../shapes';
import { turnsOf, type Movements } from './gmns-movements';
import { GmnsTables, type GmnsTable, type Row } from './gmns-tables';
import { admissionReader } from './gmns-uses';

interface GmnsLayer extends Layer {
  centroids: Set<string>;
  movements?: Movements;
}

/** The General Modeling Network Specification: a folder of tables. */
export const gmnsReader = layerReader({
  name: 'GMNS',
  options: ['nodes', 'encoding', 'decimal'],
  open: openGmns,
  finish,
});

async function openGmns(source: NetworkSource): Promise<GmnsLayer> {
  const tables = new GmnsTables(source);
  const [links, nodes] = [await tables.require('link'), await tables.require('node')];
  if (links.rows.length === 0) throw new InputError(`${links.file} has a header but no links.`);
  checkLayerSize(links.file, { features: links.rows.length });
  const [config, movements] = [await tables.read('config'), await tables.read('movement')];
  const admission = admissionReader([...links.rows, ...(movements?.rows ?? [])], await tables.read('use_group'));
  const linkOf = linkReader(links, nodes, await tables.read('geometry'));
  const { warnings } = tables;

  const driven = links.rows.filter((row) => admission(row) !== 'no traffic');
  if (driven.length < links.rows.length) {
    warnings.push(
      `Left out ${counted(links.rows.length - driven.length, 'link')} with no motor traffic among the allowed uses.`,
    );
  }
  for (const row of driven) if (admission(row) === 'other traffic') row.properties.set('hgv', 'no');
  for (const name of ['link_tod', 'movement_tod', 'segment'] as const) {
    const table = await tables.read(name);
    if (table?.rows.length) warnings.push(`${table.file} was not read, so any restriction in it does not apply.`);
  }

  const setting = (name: string): string | undefined => config?.rows[0]?.properties.get(name);
  const unitOf = (dimension: Dimension, name: string): string | undefined =>
    setting(name) && requireUnit(dimension, setting(name)!, `${config!.file}, column ${quote(name)}`);
  const idsOf = (rows: Row[], field: string): Set<string> =>
    new Set(rows.flatMap(({ properties }) => properties.get(field) ?? []));
  const centroids = nodes.rows.filter(({ properties }) => /centroid/i.test(properties.get('node_type') ?? ''));
  return {
    file: basename(source.file),
    format: 'GMNS',
    crs: setting('crs'),
    fields: links.fields.filter((field) => field !== 'geometry'),
    features: driven.map(linkOf),
    directed: true,
    units: { length: unitOf('length', 'long_length'), speed: unitOf('speed', 'speed') },
    warnings,
    centroids: idsOf(centroids, 'node_id'),
    movements: movements?.rows.length
      ? { table: movements, admitsTrucks: (row) => admission(row) === 'trucks', linkIds: idsOf(links.rows, 'link_id') }
      : undefined,
  };
}

function linkReader(links: GmnsTable, nodes: GmnsTable, geometries: GmnsTable | undefined): (row: Row) => Feature {
  const [nodeRows, geometryRows] = [rowsById(nodes, 'node_id'), geometries && rowsById(geometries, 'geometry_id')];
  const sharedBy = ({ properties }: Row): Row | undefined => geometryRows?.get(properties.get('geometry_id') ?? '');
  const wktOf = (row: Row | undefined): string | undefined => row?.properties.get('geometry');
  const drawn = links.rows.map((row) => wktOf(row) ?? wktOf(sharedBy(row)));
  checkWktSize(links.file, drawn);
  const positionOf = ({ properties, place }: Row): Point => {
    const position: Point = [Number(properties.get('x_coord')), Number(properties.get('y_coord'))];
    if (position.every((value) => Math.abs(value) < 1e15)) return position;
    throw new InputError(`${nodes.file}, ${place}: the node needs both "x_coord" and "y_coord".`);
  };
  const lineIn = ({ file }: GmnsTable, row: Row | undefined): Point[] | undefined => {
    const wkt = wktOf(row);
    return wkt ? shapeOfWkt(wkt, `${file}, ${row!.place}`)?.parts.flat() : undefined;
  };

  return (row) => {
    const { properties, place } = row;
    const ends: [string, string] = [properties.get('from_node_id') ?? '', properties.get('to_node_id') ?? ''];
    const [from, to] = ends.map((id) => {
      if (id === '') throw new InputError(`${links.file}, ${place}: a link needs "from_node_id" and "to_node_id".`);
      const node = nodeRows.get(id);
      if (!node) throw new InputError(`${links.file}, ${place}: ${nodes.file} has no node ${quote(id)}.`);
      return positionOf(node);
    });
    const geometry = lineIn(links, row) ?? (geometries && lineIn(geometries, sharedBy(row)));
    properties.delete('geometry');
    // The flag matters only on a loop; elsewhere the nodes show which way the geometry runs.
    const line = lineBetween(from, to, properties.get('dir_flag') === '-1' ? geometry?.toReversed() : geometry);
    const directed = flagOf(properties.get('directed') ?? 'true');
    if (directed === undefined)
      throw new InputError(`${links.file}, ${place}: "directed" must be true, false or empty.`);
    return { place: `${place} of ${links.file}`, properties, ends, directed, shape: { kind: 'line', parts: [line] } };
  };
}

function rowsById({ file, rows }: GmnsTable, field: string): Map<string, Row> {
  const byId = new Map<string, Row>();
  for (const row of rows) {
    const id = row.properties.get(field);
    if (id === undefined) throw new InputError(`${file}, ${row.place}: ${quote(field)} is empty.`);
    if (byId.has(id))
      throw new InputError(`${file}, ${row.place}: ${quote(id)} is also the id at ${byId.get(id)!.place}.`);
    byId.set(id, row);
  }
  return byId;
}

function finish(network: Network, { centroids, movements }: GmnsLayer): Network {
  if (centroids.size > 0) {
    const zone = sharedArray<Uint8Array>(Uint8Array, network.x.length);
    for (let node = 0; node < zone.length; node++) zone[node] = Number(centroids.has(textAt(network.nodeId, node)));
    network = { ...network, zone };
  }
  if (!movements || !network.map) return network;
  const { map, warning } = turnsOf(network, network.map, movements);
  return { ...network, map, about: { ...network.about, warnings: [...network.about.warnings, warning] } };
}
