import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { loadNetwork } from '../../src/import/load';
import { buildGraph } from '../../src/network/graph';
import type { Network } from '../../src/network/network';
import { textAt } from '../../src/network/texts';
import { solvePlan } from '../../src/plan/solving/solve-plan';
import { dataFile, describeWithData } from '../support/data';

const NOT_NETWORKS = /README|population|_flow|_node|-nodes-|ODpairs|queries|expected/;

/** The node 25 arcs from `start`, or else the farthest, without passing a zone. */
function fartherOn(network: Network, start: number): number {
  const { graph } = buildGraph(network.x.length, network.tail, network.head);
  const steps = new Map([[start, 0]]);
  for (const [node, count] of steps) {
    if (count === 25) break;
    for (const next of graph.head.subarray(graph.firstOut[node], graph.firstOut[node + 1])) {
      if (!steps.has(next) && !network.zone?.[next]) steps.set(next, count + 1);
    }
  }
  return [...steps.keys()].at(-1)!;
}

function expectRoute(network: Network) {
  const start = network.tail[network.tail.length >> 1];
  // On a map, a position snaps to a road that is open, whereas a node may lie behind a barrier.
  const [from, to] = [start, fartherOn(network, start)].map((node) =>
    network.map ? ([network.x[node], network.y[node]] as [number, number]) : textAt(network.nodeId, node),
  );
  const of = network.map ? 'risk' : Object.keys(network.columns).find((name) => !(name in network.about.gaps))!;
  const { file } = network.about;
  const { status, reason, routes } = solvePlan(network, { network: file, from, to, minimize: { of } });
  expect(status, `${file}: ${reason}`).toBe('optimal');
  const [{ arcs }] = routes;
  expect(arcs.length, file).toBeGreaterThan(1);
  expect(arcs.slice(1).map((arc) => network.tail[arc])).toEqual(arcs.slice(0, -1).map((arc) => network.head[arc]));
}

describeWithData('every public network opens and routes', () => {
  it.each(['osm', 'gis', 'tntp', 'dimacs', 'hazmat'])('in %s', async (folder) => {
    const names = readdirSync(dataFile(folder)).filter((name) => !NOT_NETWORKS.test(name));
    expect(names.length).toBeGreaterThan(3);
    for (const name of names) {
      const twoWay = folder === 'hazmat' || undefined;
      expectRoute(await loadNetwork({ file: dataFile(`${folder}/${name}`), twoWay }));
    }
  });
});
