// What no design can change: which shipments and sites the roads join at all.
import { Carriers } from './carriers';
import type { DesignProblem } from './problem';
import { wholeNetwork } from './subnetwork';

/** The shipments that reach no site, even with all of them open and no road banned. */
export function strandedShipments(problem: DesignProblem): number[] {
  const carriers = new Carriers(problem, wholeNetwork(problem)).choose();
  return [...problem.shipments.keys()].filter((shipment) => carriers.cost(shipment) === Infinity);
}

/** The sites that no shipment can get to. */
export function unreachedSites({ graph, linkOf, roadCount, siteCosts, shipments }: DesignProblem): number[] {
  const unreached = new Set(siteCosts.keys());
  const isQueued = new Uint8Array(graph.nodeCount);
  const queue = shipments.map(({ origin }) => origin);
  for (const node of queue) {
    for (let arc = graph.firstOut[node]; arc < graph.firstOut[node + 1]; arc++) {
      if (linkOf[arc] >= roadCount) unreached.delete(linkOf[arc] - roadCount);
      else if (!isQueued[graph.head[arc]]) queue.push(graph.head[arc]);
      isQueued[graph.head[arc]] = 1;
    }
  }
  return [...unreached];
}
