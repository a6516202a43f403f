import { total } from '../../../plan/evaluate/outcome';
import type { Design, DesignResult, DesignRoad } from '../../../plan/result';
import type { DesignPlan, WithRows } from '../../../plan/schema';
import { positionText } from '../../model/names';
import { tableOf, type Table } from '../../table';
import type { Units } from '../../units';

type Plan = WithRows<DesignPlan>;

export function comparisonTable(result: DesignResult): Table {
  const named: [string, Design | null][] = [
    ['Robust', result],
    ['Nominal', result.nominal],
    ['Without bans', result.unbanned],
  ];
  const rows = named.flatMap(([name, design]) => {
    if (!design || design.value === null) return [];
    const { open, bans, siteCost, risk, value } = design;
    return [[name, open.length, bans.length, siteCost, risk.nominal, risk.worst, value]];
  });
  const headings = ['Design', 'Sites', 'Bans', 'Cost of sites', 'Risk as forecast', 'Risk at worst', 'Total at worst'];
  return tableOf('Comparison', headings, rows);
}

export function sitesTable(plan: Plan, { sites, routes }: DesignResult): Table {
  const rows = sites.map(({ name }, site) => {
    const served = plan.shipments.filter((_, shipment) => routes[shipment]?.site === site);
    const use = served.length > 0 ? [served.length, total(served.map(({ trucks }) => trucks))] : [null, null];
    return [name, served.length > 0 ? 'Open' : 'Not opened', plan.sites[site].cost, ...use];
  });
  return tableOf('Sites', ['Site', 'Decision', 'Cost', 'Shipments', 'Trucks'], rows);
}

/** On a map a road is placed by those that cross it, and otherwise by its nodes. */
function roadCells(road: DesignRoad, isMap: boolean): string[] {
  const [from, to] = isMap ? road.crossings : [road.from, road.to];
  return [road.label, road.heading ?? '', from, to, isMap || road.name ? road.id : ''];
}

const ROAD_HEADINGS = ['Road', 'Direction', 'From', 'To', 'Road id'];

export function bansTable({ bannedRoads }: DesignResult, isMap: boolean): Table {
  const rows = bannedRoads.map((road) => [
    ...roadCells(road, isMap),
    String(road.arc),
    isMap ? positionText(road.point) : '',
  ]);
  return tableOf('Bans', [...ROAD_HEADINGS, 'Arc', 'Latitude, longitude'], rows);
}

export function setbacksTable({ setbacks }: DesignResult, isMap: boolean): Table {
  const rows = setbacks.map((road) => [...roadCells(road, isMap), road.extra]);
  return tableOf('Worst case', [...ROAD_HEADINGS, 'Added risk'], rows);
}

export function shipmentsTable(plan: Plan, result: DesignResult, units: Units): Table {
  const unit = result.units.carrierCost;
  const rows = result.routes.map(({ site, worstTrucks, carrierCost, detour, value }, shipment) => [
    String(shipment + 1),
    result.shipments[shipment].name,
    result.sites[site].name,
    plan.shipments[shipment].trucks,
    worstTrucks,
    units.value(carrierCost, unit),
    units.value(detour, unit),
    value,
  ]);
  const costs = ['Carrier’s cost', 'Detour'].map((label) => units.heading(label, unit));
  return tableOf(
    'Shipments',
    ['No.', 'Shipment', 'Goes to', 'Trucks', 'Trucks at worst', ...costs, 'Risk at worst'],
    rows,
  );
}

export function tiesTable({ ties, shipments, sites, routes }: DesignResult): Table {
  const rows = ties.map(({ shipment, route, extra }) => {
    const parting = route.arcs.findIndex((arc, step) => arc !== routes[shipment].arcs[step]);
    return [shipments[shipment].name, route.nodes.at(parting)!, sites[route.site].name, extra];
  });
  return tableOf('Ties', ['Shipment', 'May turn off at node', 'And go to', 'Added to the total'], rows);
}
