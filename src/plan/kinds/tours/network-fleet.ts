import { matchName } from '../../../network/columns';
import { InputError } from '../../../network/input-error';
import type { Network, Point } from '../../../network/network';
import { nearestRoad } from '../../../network/road-index';
import { loadWarnings } from '../../../roads/presets';
import { preferredArcs } from '../../../roads/rules/preferences';
import type { Place } from '../../../roads/trip';
import { checkPosition, MAX_SNAP_METRES } from '../../../roads/trip/places';
import { toPlace } from '../../compile/compiled-plan';
import type { PlanPlace } from '../../schema';
import type { WithRows } from '../../tables/rows';
import { ToursClock } from './clock';
import type { Fleet, FleetStop, FleetVehicle } from './fleet';
import { allowedVehicles, stopIds, stopLabel, vehicleIds } from './ids';
import type { ToursPlan } from './schema';
import { truckOf } from './truck';
import { TruckRoads } from './truck-roads';

const TIMED_BANS =
  'A road that is closed to a truck at any time of its shift is avoided for the whole shift. With no end to the shift, ' +
  'every timed restriction applies.';

/** Binds a checked plan to its network. No leg is searched yet. */
export function networkFleet(network: Network, plan: WithRows<ToursPlan>): Fleet {
  const [vehicleRows, stopRows] = [plan.vehicles!, plan.stops!];
  const clock = new ToursClock(plan);
  const shifts = vehicleRows.map(({ shiftStart = clock.depart, shiftEnd }, row) =>
    clock.span(shiftStart, shiftEnd, [`vehicles[${row}].shiftStart`, `vehicles[${row}].shiftEnd`], clock.depart),
  );
  const workStarts = Math.min(...shifts.map(({ open }) => open));
  const ids = stopIds(stopRows);
  const stops = stopRows.map((stop, row): FleetStop => ({
    id: ids[row],
    label: stopLabel(stop, ids[row]),
    demand: stop.demand ?? 0,
    service: stop.service ?? 0,
    ...clock.span(stop.open, stop.close, [`stops[${row}].open`, `stops[${row}].close`], workStarts),
    lateCost: stop.lateCost ?? plan.lateCost,
    vehicles: allowedVehicles(stop),
    offMap: offMap(network, stop.at, `stops[${row}].at`),
  }));

  const places = stopRows.map(({ at }) => toPlace(at));
  const fields = stopRows.map((_, row) => `stops[${row}].at`);
  const depotAt = (place: Place, field: string): number => {
    const known = places.findIndex((other, point) => point >= stops.length && String(other) === String(place));
    if (known >= 0) return known;
    fields.push(field);
    return places.push(place) - 1;
  };
  const ends = vehicleRows.map(({ depot, end, returns = plan.returns ?? true }, row) => {
    const start = depotAt(toPlace(depot ?? plan.depot!), depot === undefined ? 'depot' : `vehicles[${row}].depot`);
    return {
      start,
      end: end !== undefined ? depotAt(toPlace(end), `vehicles[${row}].end`) : returns ? start : undefined,
    };
  });
  // A stop off the map is served by no vehicle. A depot holds its place among the points.
  stops.forEach(
    ({ offMap }, row) => offMap && ([places[row], fields[row]] = [places[stops.length], fields[stops.length]]),
  );

  const trucks = vehicleRows.map((vehicle, row) => truckOf(network, plan, row, { places, fields }, shifts[row], clock));
  const shared = new Map<string, TruckRoads>();
  const vehicles = vehicleIds(vehicleRows).map((id, row): FleetVehicle => {
    const { count = 1, capacity = Infinity, fixedCost = 0, overtimeCost } = vehicleRows[row];
    const key = JSON.stringify(trucks[row].request);
    if (!shared.has(key)) shared.set(key, new TruckRoads(network, trucks[row]));
    const { open: shiftStart, close: shiftEnd } = shifts[row];
    return {
      id,
      count,
      capacity,
      ...ends[row],
      shiftStart,
      shiftEnd,
      fixedCost,
      overtimeCost,
      roads: shared.get(key)!,
    };
  });

  const [{ model, columns, request, lateShare }] = trucks;
  const unit = model.unit(columns.time.name);
  if (clock.origin !== undefined && unit && unit !== 'min') {
    throw new InputError(`clock.of: times of day need a clock in minutes, and "${columns.time.name}" is in ${unit}.`);
  }
  const clockUnit = clock.origin === undefined ? unit : 'min';
  const hasTimes = [...stops, ...shifts].some(({ close }) => close < Infinity);
  if (hasTimes && !plan.clock && matchName([columns.time.name], 'time') === undefined) {
    throw new InputError(`clock: this field is missing, and ${network.about.file} has no "time" column to stand in.`);
  }
  const used = [columns.cost, columns.time, columns.deviation].flatMap((column) => column?.name ?? []);
  const hasTrucks = [plan, ...vehicleRows].some(({ vehicle, load }) => vehicle ?? load);
  return {
    stops,
    pointCount: places.length,
    vehicles,
    objective: {
      label: columns.cost.name,
      unit: columns.cost.name === columns.time.name ? clockUnit : model.unit(columns.cost.name),
    },
    clock: {
      label: columns.time.name,
      unit: clockUnit,
      budget: columns.deviation || lateShare ? (plan.clock?.budget ?? 0) : 0,
      ...(clock.origin !== undefined && { origin: clock.origin }),
    },
    dated: clock.dated,
    latenessFirst: plan.latenessFirst,
    estimates: [
      ...new Set(trucks.flatMap((truck) => truck.model.estimates(used))),
      ...(trucks.some((truck) => truck.request.departure) ? [TIMED_BANS] : []),
    ],
    warnings: [
      ...(network.map ? vehicleRows.flatMap(({ load = plan.load }) => loadWarnings(load)) : []),
      ...(hasTrucks && !network.map
        ? [`${network.about.file} has no restrictions, so trucks and loads do not affect the legs.`]
        : []),
      ...(preferredArcs(network, request)
        ? ['Preferred roads shape the legs, and count in full in every figure.']
        : []),
    ],
  };
}

function offMap(network: Network, place: PlanPlace, field: string): Point | undefined {
  if (!Array.isArray(place)) return undefined;
  checkPosition(network, place, field);
  return nearestRoad(network, place, undefined, MAX_SNAP_METRES / 1000) ? undefined : place;
}
