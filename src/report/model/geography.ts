import { total } from '../../plan/evaluate/outcome';
import { referencePaint, ROUTE_PAINTS } from '../drawing/scene';
import { joined, type Geography, type MapLine, type Marker } from '../geography';
import { remarksOn } from './references';
import type { Report } from './report';
import type { NamedRoute } from './subject';

/** The chosen route comes first. */
export function geographyOf(report: Report): Geography {
  const { title, verdict, provenance, subject, warnings } = report;
  return {
    title,
    status: subject.result.status,
    verdict: verdict.title,
    warnings: warnings.route,
    provenance,
    lines: [...routeLines(report), ...referenceLines(report), ...stretchLines(report)],
    markers: markersOf(report),
  };
}

function routeLines({ subject: { compared, routes, chosen, places }, directions }: Report): MapLine[] {
  const turns = directions.map(({ action, road, point }) => ({ name: road, description: action, point }));
  return [...new Set([...compared, ...routes])].map((route) => {
    const { name, role, geometry, violations } = route;
    return {
      kind: 'route',
      name,
      description: violations.map(({ message }) => `It ${message}.`).join(' '),
      points: joined(geometry, places[0].point),
      paint: ROUTE_PAINTS[role],
      ...(route === chosen && { driven: true, turns }),
      properties: figuresOf(route),
    };
  });
}

function referenceLines({ subject: { references, result, places } }: Report): MapLine[] {
  const remarks = result.references?.filter(({ route }) => route).map(remarksOn) ?? [];
  return references.map((route, index) => ({
    kind: 'route',
    name: route.name,
    description: remarks[index],
    points: joined(route.geometry, places[0].point),
    paint: referencePaint(index),
    isReference: true,
    properties: figuresOf(route),
  }));
}

function figuresOf({ role, objective: { label, nominal, worst }, totals }: NamedRoute): MapLine['properties'] {
  const sums = Object.entries(totals).map(([column, sum]) => [`total_${column}`, sum]);
  return { role, objective: label, nominal, worst, ...Object.fromEntries(sums) };
}

function stretchLines({ subject: { chosen, places }, directions, risk }: Report): MapLine[] {
  const risks = chosen && risk?.(chosen);
  return directions.flatMap(({ action, road, range }, index) => {
    if (range[0] === range[1]) return [];
    const points = joined(chosen!.geometry.slice(...range), places[0].point);
    const properties = { step: index + 1, risk: risks && total(risks.slice(...range)) };
    return { kind: 'direction', name: road, description: action, points, properties };
  });
}

function markersOf({ subject: { places, chosen, result } }: Report): Marker[] {
  return [
    ...places.map(({ name, address, point }) => ({
      kind: 'place',
      group: 'Stops',
      name,
      description: address,
      point,
      visited: true,
    })),
    ...(chosen?.sites ?? []).map(({ name, kind, point }) => ({
      kind: 'site',
      group: 'Sensitive sites',
      name: name || kind,
      description: kind,
      point,
    })),
    ...result.obstacles.map(({ roadName, roadId, restriction, point }) => ({
      kind: 'restriction',
      group: 'Restrictions',
      name: roadName || `Road ${roadId}`,
      description: restriction,
      point,
    })),
  ];
}
