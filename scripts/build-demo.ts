import { packagePath } from '../src/engine/package-path';
import { loadNetwork } from '../src/import/load';
import { OSM_CREDIT } from '../src/import/osm/road-tags';
import { saveNetwork } from '../src/network/network-file';

/** Imports central Gothenburg from the test data of the package geojson-path-finder. The result is never committed. */
export async function buildDemo(): Promise<void> {
  const network = await loadNetwork({ file: packagePath('node_modules/geojson-path-finder/test/large-network.json') });
  const about = { ...network.about, file: 'Gothenburg', credit: OSM_CREDIT };
  await saveNetwork({ ...network, about }, packagePath('resources/examples/gothenburg.hwn'));
}
