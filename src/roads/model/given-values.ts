import { isPerPoint, matchName } from '../../network/columns';
import { InputError } from '../../network/input-error';
import type { Network } from '../../network/network';
import type { RoadEdits } from '../edits';
import { arcsOfRoad } from '../road-references';
import { MAP_UNITS } from './map-columns';

/** The values of a column that the planner gives, with NaN for the other arcs; undefined if there are none. */
export type GivenValues = (name: string) => Float64Array | undefined;

/** The network's own columns, under the plan's overrides. */
export function givenValues(network: Network, edits: RoadEdits | undefined, names: readonly string[]): GivenValues {
  const overridden = new Map<string, Float64Array>();
  const ownNames = Object.keys(network.columns);
  const own: GivenValues = (name) => {
    const ownName = matchName(ownNames, name);
    return ownName === undefined ? undefined : network.columns[ownName];
  };

  edits?.overrides?.forEach(({ road, values = {} }, index) => {
    const field = `roads.overrides[${index}]`;
    const arcs = arcsOfRoad(network, road, `${field}.road`);
    for (const [wanted, value] of Object.entries(values)) {
      const name = requireColumn(network, names, wanted, `${field}.values: `);
      if (network.map && value < 0 && matchName(Object.keys(MAP_UNITS), name)) {
        throw new InputError(`${field}.values.${wanted}: ${value} is negative, which a road's ${name} cannot be.`);
      }
      const column = overridden.get(name) ?? own(name)?.slice() ?? new Float64Array(network.tail.length).fill(NaN);
      overridden.set(name, column);
      const shares = network.map && !isPerPoint(name) ? sharesByLength(network, arcs) : undefined;
      arcs.forEach((arc, i) => (column[arc] = value * (shares?.[i] ?? 1)));
    }
  });
  return (name) => overridden.get(name) ?? own(name);
}

export function requireColumn(network: Network, names: readonly string[], wanted: string, place = ''): string {
  const name = matchName(names, wanted);
  if (name !== undefined) return name;
  const known = names.length > 0 ? `Its columns are ${names.join(', ')}.` : 'It has no numeric columns.';
  throw new InputError(`${place}${network.about.file} has no column "${wanted}". ${known}`);
}

/** The shares of each direction add up to 1. */
export function sharesByLength({ arcRoad, columns }: Network, arcs: number[]): number[] {
  const roads = new Map(arcs.map((arc) => [arcRoad[arc], columns.length[arc]]));
  const total = [...roads.values()].reduce((sum, length) => sum + length, 0);
  return arcs.map((arc) => (total > 0 ? columns.length[arc] / total : 1 / roads.size));
}
