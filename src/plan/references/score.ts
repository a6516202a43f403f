import { lineLength } from '../../network/geometry';
import { InputError } from '../../network/input-error';
import { distanceInWords, FAR_SNAP_METRES } from '../../roads/trip/places';
import type { CompiledPlan } from '../compile/compiled-plan';
import { stopLabel } from '../compile/windows';
import { evaluateRoute, type Detail } from '../evaluate/route';
import type { ScoredReference } from '../result';
import { scoreRoute } from '../trade-off/trade-off';
import { givenRoute } from './given-route';
import type { Reference } from './schema';

/** A reference that does not fit the network says so, and leaves the plan its answer. */
export function scoreReference(compiled: CompiledPlan, reference: Reference, detail: Detail): ScoredReference {
  const { network, plan } = compiled;
  const { name } = reference;
  try {
    const { trip, path, obstacles, misses } = givenRoute(compiled, reference);
    const own = { ...compiled, trip };
    const route = plan.minimize ? evaluateRoute(own, plan.minimize, path, detail) : scoreRoute(own, path, detail).route;
    const unmatched = (reference.unmatched ?? []).map(({ line }) => ({ line, kilometres: lineLength(network, line) }));
    const notes = [...misses.flatMap((miss, stop) => missNote(compiled, miss, stop)), ...unmatched.map(unmatchedNote)];
    return { name, route, obstacles, unmatched, notes };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { name, route: null, obstacles: [], unmatched: [], notes: [error.message] };
  }
}

function missNote({ network, plan, trip }: CompiledPlan, miss: number, stop: number): string[] {
  const { geographic } = network.about;
  if (1000 * miss <= (geographic ? FAR_SNAP_METRES : 0)) return [];
  const verb = stop === 0 ? 'start' : stop === trip.places.length - 1 ? 'end' : 'call';
  const gap = geographic ? `, but ${distanceInWords(1000 * miss)} from it` : '';
  return [`It does not ${verb} at ${stopLabel(plan, stop)}${gap}, so its figures are for another trip.`];
}

function unmatchedNote({ line: [[longitude, latitude]], kilometres }: ScoredReference['unmatched'][number]): string {
  const place = `[${longitude.toFixed(5)}, ${latitude.toFixed(5)}]`;
  return `${distanceInWords(1000 * kilometres)} of its track, from ${place}, fit no road and are left out of its figures.`;
}
