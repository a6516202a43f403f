import { expect, it } from 'vitest';
import { loadNetwork } from '../../../src/import/load';
import { connectedParts } from '../../../src/network/connected-parts';
import { textAt } from '../../../src/network/texts';
import { dataFile, describeWithData } from '../../support/data';

describeWithData('the public OSM extracts', () => {
  // Counted with osmium: drivable ways that are not areas and keep two adjacent nodes, and the nodes that they lack.
  it.each([
    ['baltimore.osm.pbf', 3288, 0],
    ['heidelberg.osm.pbf', 10989, 0],
    ['helsinki.osm.pbf', 960, 157],
    ['krems.osm.gz', 569, 0],
    ['liechtenstein.osm.pbf', 4164, 0],
    ['monaco.osm.pbf', 951, 0],
    ['porto-alegre.osm.pbf', 12283, 0],
    ['porto.osm.pbf', 43322, 0],
    ['rhein-neckar.osm.pbf', 37278, 0],
    ['west-oakland.osm.bz2', 271, 174],
  ])('%s opens with its %i ways', async (name, ways, missingNodes) => {
    const network = await loadNetwork({ file: dataFile(`osm/${name}`) });
    const { start, arcs } = network.map.turnRestrictions;
    expect(new Set(Array.from(network.roadFrom, (_, road) => textAt(network.roadId, road))).size).toBe(ways);
    expect(Number(/lacks: (\d+)/.exec(network.about.warnings.join())?.[1] ?? 0)).toBe(missingNodes);
    expect(connectedParts(network).largestShare).toBeGreaterThan(0.9);
    const breaks = arcs.filter((arc, i) => !start.includes(i) && network.tail[arc] !== network.head[arcs[i - 1]]);
    expect(breaks).toHaveLength(0);
  });
});
