import { total } from '../../plan/evaluate/outcome';
import { ROUTE_PAINTS } from '../drawing/scene';
import { joined, type Geography, type MapLine, type Marker } from '../geography';
import type { Report } from './report';

/** The chosen route comes first. */
export function geographyOf(report: Report): Geography {
  const { title, verdict, provenance, subject, warnings } = report;
  return {
    title,
    status: subject.result.status,
    verdict: verdict.title,
    warnings: warnings.route,
    provenance,
    lines: [...routeLines(report), ...stretchLines(report)],
    markers: markersOf(report),
  };
}

function routeLines({ subject: { compared, routes, chosen, places }, directions }: Report): MapLine[] {
  const turns = directions.map(({ action, road, point }) => ({ name: road, description: action, point }));
  return [...new Set([...compared, ...routes])].map((route) => {
    const { name, role, geometry, objective, totals, violations } = route;
    return {
      kind: 'route',
      name,
      description: violations.map(({ message }) => `It ${message}.`).join(' '),
      points: joined(geometry, places[0].point),
      paint: ROUTE_PAINTS[role],
      ...(route === chosen && { driven: true, turns }),
      properties: {
        role,
        objective: objective.label,
        nominal: objective.nominal,
        worst: objective.worst,
        ...Object.fromEntries(Object.entries(totals).map(([column, sum]) => [`total_${column}`, sum])),
      },
    };
  });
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
