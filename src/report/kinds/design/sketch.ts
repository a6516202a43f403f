import type { DesignResult } from '../../../plan/result';
import { COLOURS, lineEntry } from '../../drawing/scene';
import { pinEntry, type Pin, type Sketch } from '../../drawing/sketch';
import type { MapLine } from '../../geography';
import { numberText } from '../../units';

const BAN = { stroke: COLOURS.danger, width: 2.2 };
const TIE = { stroke: COLOURS.warning, width: 1.4, dash: [3, 2] as [number, number] };
const UNOPENED = '#8792a0';
/** More would hide the map. */
const MOST_SIGNS = 40;

export function designSketch(result: DesignResult): Sketch {
  const { routes, flows = [], ties } = result;
  const busiest = Math.max(...flows.map(({ trucks }) => trucks)) || 1;
  const harmful = ties.filter(({ extra, route }) => extra > 0 && route.line?.length);
  const bans = result.bannedRoads.map(({ label, heading = '', line = [], point, arc, id }) => ({
    about: { kind: 'ban', name: label, description: `Banned ${heading}`.trim(), properties: { arc, road: id } },
    line,
    point,
  }));
  const lines: MapLine[] = [
    ...routes.flatMap(({ line, site, risk, carrierCost }, shipment): MapLine[] => {
      const about = { name: result.shipments[shipment].name, description: `To ${result.sites[site].name}` };
      return line?.length
        ? [{ kind: 'route', ...about, points: line, driven: true, properties: { risk, carrierCost } }]
        : [];
    }),
    ...flows.map(({ trucks, line }) => ({
      kind: 'flow',
      name: `${numberText(trucks)} trucks`,
      description: '',
      points: line,
      paint: { stroke: COLOURS.chosen, width: 1.2 + (2.8 * trucks) / busiest },
      properties: { trucks },
    })),
    ...harmful.map(({ shipment, route, extra }) => ({
      kind: 'tie',
      name: result.shipments[shipment].name,
      description: `An equally cheap route, which adds ${numberText(extra)}`,
      points: route.line!,
      paint: TIE,
    })),
    ...bans.map(({ about, line }) => ({ ...about, points: line, paint: BAN })),
  ];

  const sites = result.sites.map(({ name, point }, site): Pin => {
    const isOpen = routes.some((route) => route.site === site);
    const look = { colour: isOpen ? COLOURS.good : UNOPENED, description: isOpen ? 'Open' : 'Not opened' };
    return { kind: 'site', group: 'Sites', name, point, mark: isOpen ? '+' : '–', named: true, ...look };
  });
  const shipments = result.shipments.map(({ name, point }, index): Pin => {
    return {
      kind: 'origin',
      group: 'Shipments',
      name,
      description: '',
      point,
      mark: String(index + 1),
      colour: COLOURS.ink,
    };
  });
  const signs =
    bans.length > MOST_SIGNS
      ? []
      : bans.map(({ about, point }): Pin => ({ ...about, group: 'Bans', point, barred: true }));
  const legend = [
    pinEntry('Open site', COLOURS.good),
    pinEntry('Not opened', UNOPENED),
    pinEntry('Shipment', COLOURS.ink),
    lineEntry('Trucks, wider for more', { stroke: COLOURS.chosen, width: 2.5 }),
    ...(bans.length > 0 ? [lineEntry('Ban', BAN)] : []),
    ...(harmful.length > 0 ? [lineEntry('Tied route', TIE)] : []),
  ];
  return { lines, pins: [...sites, ...shipments, ...signs], legend };
}
