import { quote } from '../../../import/text/wording';
import { sumFaults } from '../../format/quantity-faults';
import type { Kind } from '../kind';
import { allowedVehicles, stopIds, vehicleIds } from './ids';
import type { ToursResult } from './result';
import type { ToursPlan } from './schema';

export const toursKind: Kind<ToursPlan, ToursResult> = {
  faults: (plan) => [...quantityFaults(plan), ...(plan.solomon ? solomonFaults(plan) : listFaults(plan))],
  usesNetwork: ({ solomon }) => solomon === undefined,
  fileFields: ['solomon'],
  solve: async (...given) => (await import('./solve-tours')).solveToursPlan(...given),
};

function quantityFaults({ minimize, clock }: ToursPlan): string[] {
  const uncertain = (['deviation', 'budget', 'budgetOf', 'confidence'] as const).find(
    (key) => minimize?.[key] !== undefined,
  );
  if (uncertain) return [`minimize.${uncertain}: tours minimise a certain cost. State what may run late in "clock".`];
  const other = (['budgetOf', 'confidence'] as const).find((key) => clock?.[key] !== undefined);
  if (other) return [`clock.${other}: for tours, "budget" counts the late legs of each vehicle. Leave this field out.`];
  return clock ? sumFaults(clock, 'clock') : [];
}

function solomonFaults(plan: ToursPlan): string[] {
  return (['vehicles', 'stops', 'depot', 'returns', 'depart'] as const).flatMap((field) =>
    plan[field] === undefined ? [] : `${field}: the "solomon" file states this itself. Give one or the other.`,
  );
}

function listFaults({ vehicles = [], stops = [], depot }: ToursPlan): string[] {
  if (vehicles.length === 0) return ['vehicles: there are none. Give at least one, or a "solomon" file.'];
  if (stops.length === 0) return ['stops: there are none. Give at least one.'];
  if (typeof vehicles === 'string' || typeof stops === 'string') return [];
  const known = vehicleIds(vehicles);
  return [
    ...repeats(known, 'vehicles'),
    ...repeats(stopIds(stops), 'stops'),
    ...vehicles.flatMap((vehicle, row) => {
      if ((vehicle.depot ?? depot) === undefined)
        return `vehicles[${row}].depot: this field is missing, and the plan has no "depot".`;
      return vehicle.returns === false && vehicle.end !== undefined
        ? `vehicles[${row}].end: a tour that does not return has none.`
        : [];
    }),
    ...stops.flatMap((stop, row) => {
      const unknown = allowedVehicles(stop)?.find((id) => !known.includes(id));
      return unknown === undefined ? [] : `stops[${row}].vehicles: there is no vehicle ${quote(unknown)}.`;
    }),
  ];
}

function repeats(ids: string[], field: string): string[] {
  return ids.flatMap((id, row) => {
    const first = ids.indexOf(id);
    return first < row ? `${field}[${row}].id: ${quote(id)} is also the id of ${field}[${first}].` : [];
  });
}
