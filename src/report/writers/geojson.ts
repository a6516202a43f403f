// RFC 7946, with flat properties so that a GIS shows them as columns. Figures are in the plan's own units.
import type { Feature, Geometry } from 'geojson';
import { position, ringOf, type Geography, type MapArea, type MapLine, type Marker } from '../geography';
import { NOTICE } from '../model/report';

const FORMAT_VERSION = 1;

export function geoJsonOf({ status, warnings, provenance, lines, markers, areas = [] }: Geography): string {
  const features = [
    ...lines.map((line) => feature(line, { type: 'LineString', coordinates: line.points.map(position) })),
    ...markers.map((marker) => feature(marker, { type: 'Point', coordinates: position(marker.point) })),
    ...areas.map((area) => feature(area, { type: 'Polygon', coordinates: [ringOf(area)] })),
  ];
  const hedgeway = { format: FORMAT_VERSION, status, notice: NOTICE, warnings, ...provenance };
  return `${JSON.stringify({ type: 'FeatureCollection', hedgeway, features })}\n`;
}

function feature({ kind, name, description, properties }: MapLine | Marker | MapArea, geometry: Geometry): Feature {
  return { type: 'Feature', properties: { kind, name, description, ...properties }, geometry };
}
