// Adjacent string removal (Christiaens and Vanden Berghe 2020), and two moves that removals alone make too rarely.
import type { Fleet } from '../fleet';

const MEAN_REMOVED = 12;
const LONGEST_STRING = 15;
const SPLIT_RATE = 0.5;
/** The chance, at each step, that the part kept in a split string stops growing. */
const SPLIT_DEPTH = 0.1;

/** Takes strings of stops out of the tours that pass nearest to a stop. `near` starts with that stop. */
export function removeStrings(fleet: Fleet, near: Int32Array, random: () => number): void {
  let tourCount = 0;
  for (const { length } of fleet.vehicles) if (length > 0) tourCount++;
  if (tourCount === 0) return;
  const longest = Math.min(LONGEST_STRING, (fleet.model.stopCount - fleet.unserved.length) / tourCount);
  const stringCount = Math.floor(1 + random() * ((4 * MEAN_REMOVED) / (1 + longest) - 1));

  const ruined: number[] = [];
  for (let rank = 0; rank < near.length && ruined.length < Math.min(stringCount, tourCount); rank++) {
    const index = fleet.vehicleOf[near[rank]];
    if (index < 0 || ruined.includes(index)) continue;
    ruined.push(index);
    const { points, length } = fleet.vehicles[index];
    const removed = Math.min(length, Math.floor(1 + random() * Math.min(length, longest + 1)));
    let kept = 0;
    if (removed > 1 && removed < length && random() < SPLIT_RATE) {
      for (kept = 1; removed + kept < length && random() > SPLIT_DEPTH;) kept++;
    }
    const span = removed + kept;
    const position = points.indexOf(near[rank], 1);
    const earliest = Math.max(1, position - span + 1);
    const first = earliest + Math.floor(random() * (Math.min(position, length - span + 1) - earliest + 1));
    const firstKept = first + 1 + Math.floor(random() * (removed - 1));

    const rest: number[] = [];
    for (let at = 1; at <= length; at++) {
      const stays = at < first || at >= first + span || (at >= firstKept && at < firstKept + kept);
      if (stays) rest.push(points[at]);
      else fleet.drop(points[at]);
    }
    fleet.assign(index, rest);
  }
}

/** Joins a stop to a near one in another tour, and exchanges all that follows. */
export function exchangeTails(fleet: Fleet, near: Int32Array, random: () => number): void {
  const index = fleet.vehicleOf[near[0]];
  if (index < 0) return;
  const neighbour = near.find(
    (stop) => fleet.vehicleOf[stop] >= 0 && fleet.vehicleOf[stop] !== index && random() < 0.3,
  );
  if (neighbour === undefined) return;
  const other = fleet.vehicleOf[neighbour];
  const [ours, theirs] = [fleet.vehicles[index].stops, fleet.vehicles[other].stops];
  const [ourTail, theirTail] = [ours.splice(ours.indexOf(near[0]) + 1), theirs.splice(theirs.indexOf(neighbour))];
  fleet.assign(index, ours.concat(theirTail));
  fleet.assign(other, theirs.concat(ourTail));
}

/** Hands a stop's tour, or the rest of it, to a spare vehicle of any type. If there is none, two vehicles swap tours. */
export function changeVehicle(fleet: Fleet, stop: number, random: () => number): void {
  const index = fleet.vehicleOf[stop];
  if (index < 0) return;
  const { stops, type } = fleet.vehicles[index];
  const newType = Math.floor(random() * fleet.model.types.length);
  const spare = fleet.spare(newType);
  if (spare >= 0) {
    const handed = stops.splice(newType === type.index || random() < 0.3 ? stops.indexOf(stop) : 0);
    fleet.assign(index, stops);
    fleet.assign(spare, handed);
    return;
  }
  const other = Math.floor(random() * fleet.vehicles.length);
  if (fleet.vehicles[other].type === type) return;
  fleet.assign(index, fleet.vehicles[other].stops);
  fleet.assign(other, stops);
}
