import type { Network } from '../../network/network';
import { oppositeArcs } from '../road-references';
import type { RoadRules } from '../rules/road-rules';
import { CLOSED, STOPS_ONLY } from '../rules/ruling';
import { adjacency, arcsAt } from './adjacency';

/** A truck that wants to dodge a banned turn may not turn round at this many junctions after it. */
const GUARDED_JUNCTIONS = 3;

/**
 * Tells the arcs at whose end the truck must be kept from turning round: wherever no third road is open to it, and just
 * after a restricted turn. Banning it at every junction would take a state for each arc, which doubles the graph.
 */
export function uTurnBans(network: Network, { access, turns }: RoadRules): (arc: number) => boolean {
  const { head } = network;
  const isJunction = junctions(network, access);
  const banned = new Uint8Array(head.length);
  for (let arc = 0; arc < head.length; arc++) banned[arc] = 1 - isJunction[head[arc]];

  const { leaving } = adjacency(network);
  const opposite = oppositeArcs(network);
  const guarded = new Uint8Array(head.length);
  let arrivals = turns.all.flatMap(({ arcs }) => arcs.slice(0, -1));
  for (let passed = 0; passed < GUARDED_JUNCTIONS; passed++) {
    const atNextJunction: number[] = [];
    for (const arrival of arrivals) {
      for (const arc of arcsAt(leaving, head[arrival])) {
        if (guarded[arc] || access[arc] === CLOSED || arc === opposite[arrival]) continue;
        guarded[arc] = banned[arc] = 1;
        (isJunction[head[arc]] ? atNextJunction : arrivals).push(arc);
      }
    }
    arrivals = atNextJunction;
  }
  return (arc) => banned[arc] === 1 && opposite[arc] >= 0 && access[opposite[arc]] !== CLOSED;
}

/** Nodes with three roads for through traffic or, away from those, three roads for stops. */
function junctions(network: Network, access: Uint8Array): Uint8Array {
  const { roadFrom, roadTo, x } = network;
  const opposite = oppositeArcs(network);
  const [through, forStops] = [new Int32Array(x.length), new Int32Array(x.length)];
  for (let road = 0; road < roadFrom.length; road++) {
    const best = Math.min(access[road], opposite[road] < 0 ? CLOSED : access[opposite[road]]);
    if (best === CLOSED) continue;
    const count = best === STOPS_ONLY ? forStops : through;
    count[roadFrom[road]]++;
    count[roadTo[road]]++;
  }
  const isJunction = new Uint8Array(x.length);
  for (let node = 0; node < x.length; node++) isJunction[node] = Number((through[node] || forStops[node]) > 2);
  return isJunction;
}
