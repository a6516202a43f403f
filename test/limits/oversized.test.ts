// Each file is past a limit that the docs state. It must be refused by name, in a process that may not grow or linger.
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { crc32, deflateSync, gzipSync } from 'node:zlib';
import { encode, ExtData } from '@msgpack/msgpack';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/engine/package-path';
import { MEGABYTE } from '../../src/import/limits';
import { dbf, geoPackage, GMNS, line, shp } from '../import/gis/samples';
import { frame, message, toPbf, toXml, VILLAGE } from '../import/osm/sample-maps';
import { scratchFolder } from '../support/scratch';
import { workbook } from '../support/workbook';

const MOST_MEGABYTES = 512;
const MOST_CPU_SECONDS = 10;

const { write } = scratchFolder();
const bytes = (text: string) => Buffer.from(text, 'latin1');
const filled = (pattern: string, megabytes: number) => Buffer.alloc(megabytes * MEGABYTE, pattern);
const BZIP2_OF_45_MB = Buffer.from('QlpoOTFBWSZTWfJ0h08BWKtAIIAQEAAACCAAMMwFKaZSSFJsVJIUni7kinChIeTpDp4=', 'base64');
const FEATURES = '{"type":"FeatureCollection","features":[';
const SHAPE = shp([
  [
    [8, 50],
    [8, 51],
  ],
]);
const lineOf = (points: number) => `{"type":"LineString","coordinates":[${'[0,0],'.repeat(points)}`;

/** Its length is a hole, which takes no room on the disk. */
const padded = (start: string | Uint8Array, megabytes: number) => (name: string) => {
  const file = write(name, start);
  truncateSync(file, megabytes * MEGABYTE);
  return file;
};
const holding = (content: () => string | Uint8Array) => (name: string) => write(name, content());

/** Passes a count early on, and is as long as a text may be. Read whole, it would break the cap on memory. */
const startingWith = (start: () => string | Uint8Array) => (name: string) => padded(start(), 499)(name);

/** Gzip members may follow one another, so this unpacks to 4 GB. */
const gzipBomb = (start: string | Uint8Array, pattern: string) =>
  holding(() => Buffer.concat([gzipSync(start), ...Array(1024).fill(gzipSync(filled(pattern, 4)))]));

const zipOf = (name: string, megabytes: number) => Buffer.from(zipSync({ [name]: filled('\0', megabytes) }));

/** Both headers of the one entry then state this size. */
function stating(zip: Buffer, size: number) {
  for (const at of [22, zip.lastIndexOf('PK\x01\x02') + 24]) zip.writeUInt32LE(size, at);
  return zip;
}

/** A sound header and outline that promise 2 GB of arrays, and none of them. */
function hollowNetwork() {
  const outline = encode({ tail: new ExtData(1, encode(500_000_000)) });
  const numbers = Uint32Array.of(1, outline.length, crc32(outline), 0);
  return Buffer.concat([bytes('\x89HWN\r\n\x1a\n'), new Uint8Array(numbers.buffer), outline]);
}

const pbfWith = (blob: Uint8Array) => Buffer.concat([toPbf([]), frame('OSMData', blob)]);
const packedBlock = () => message((pbf) => pbf.writeBytesField(3, deflateSync(filled('\0', 40), { level: 1 })));

function manyRecords(name: string) {
  const table = Buffer.from(dbf(['name'], [['a']]));
  table.writeUInt32LE(2_000_000, 4);
  padded(table, 100)(name.replace('shp', 'dbf'));
  return write(name, SHAPE);
}

function manyShapes(name: string) {
  padded('', 8)(name.replace('shp', 'shx'));
  padded(dbf(['name'], [['a']]), 1999)(name.replace('shp', 'dbf'));
  return write(name, SHAPE);
}

async function manyRows(name: string) {
  const more = `WITH RECURSIVE row(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM row LIMIT 1000000)
    INSERT INTO roads SELECT NULL FROM row`;
  return write(name, await geoPackage({ roads: [line({}, 0, 0, 100, 0)] }, 4326, more));
}

function manyLinks(name: string) {
  write('node.csv', GMNS['node.csv']);
  return startingWith(() => `from_node_id,to_node_id\n${'A,B\n'.repeat(1_001_000)}`)(name);
}

/** Runs the built command line, which must end with a fault of the input. */
async function expectRefusal(args: string[], name: string, cause: RegExp) {
  const meter = pathToFileURL(join(import.meta.dirname, 'print-usage.js')).href;
  const options = [`--max-old-space-size=${MOST_MEGABYTES}`, '--import', meter];
  const child = spawn(process.execPath, [...options, packagePath('out/main/cli.js'), ...args]);
  const [printed, message] = await Promise.all([text(child.stdout), text(child.stderr)]);
  expect(message).toMatch(cause);
  expect(message).toContain(name.split('.')[0]);
  const { code, megabytes, seconds } = JSON.parse(printed.trimEnd().split('\n').at(-1)!);
  expect(code).toBe(2);
  expect(megabytes).toBeLessThan(MOST_MEGABYTES);
  expect(seconds).toBeLessThan(MOST_CPU_SECONDS);
}

test.each([
  ['long.csv', padded('from,to,time\na,b,1\n', 501), /limit of 500 MB/],
  ['long.geojson', padded(FEATURES, 501), /limit of 500 MB/],
  ['long.xlsx', padded(workbook({ A: [['from']] }), 2001), /limit of 2000 MB/],
  ['long.zip', padded('PK\x03\x04', 2001), /limit of 2000 MB/],
  ['long.gpkg', padded('SQLite format 3\0', 2001), /limit of 2000 MB/],
  ['long.gr', padded('p sp 2 1\na 1 2 3\n', 2001), /limit of 2000 MB/],
  ['wide.csv', startingWith(() => `from,to\n${'1,2\n'.repeat(100_000)}${filled(',', 1)}`), /16,384 columns/],
  ['cells.csv', startingWith(() => `from,to\n${filled('1,2\n', 50)}`), /25,000,000 cells/],
  ['cells.xlsx', holding(() => workbook({ A: '<row r="999999"><c r="XFD999999"><v>1</v></c></row>' })), /cells/],
  ['nodes.gr', holding(() => 'p sp 60000000 1\na 1 2 3\n'), /limit of 50,000,000/],
  ['idle-nodes.gr', holding(() => 'p sp 49000000 1\na 1 2 3\n'), /49,000,000/],
  ['features.shp', manyRecords, /limit of 1,000,000 features/],
  ['features.geojson', startingWith(() => FEATURES + '{},'.repeat(1_000_001)), /limit of 1,000,000 features/],
  ['features.geojsonl', startingWith(() => '{"type":"Feature"}\n'.repeat(1_000_001)), /limit of 1,000,000 features/],
  [
    'utf-16.geojson',
    startingWith(() => Buffer.from(`\ufeff${FEATURES}${'{},'.repeat(1_000_001)}`, 'utf16le')),
    /1,000,000 features/,
  ],
  ['features.gpkg', manyRows, /limit of 1,000,000 features/],
  ['link.csv', manyLinks, /limit of 1,000,000 features/],
  ['indexed.shp', manyShapes, /limit of 1,000,000 features/],
  ['points.shp', padded(SHAPE, 1999), /limit of 10,000,000 points/],
  ['points.geojson', startingWith(() => lineOf(10_000_001)), /limit of 10,000,000 points/],
  ['deep.geojson', startingWith(() => FEATURES + '['.repeat(64)), /64 levels/],
  ['deep.osm', holding(() => `<osm>${'<a>'.repeat(1e6)}`), /64 levels/],
  ['token.osm', holding(() => `<osm><node id="${filled('1', 17)}`), /16 MB/],
  ['block.pbf', holding(() => pbfWith(packedBlock())), /past the format's limit/],
  ['hollow.hwn', holding(hollowNetwork), /cut short/],
  [
    'long-sheet.xlsx',
    holding(() => stating(Buffer.from(zipSync({ 'xl/workbook.xml': randomBytes(MEGABYTE) })), 501 * MEGABYTE)),
    /more than 500 MB/,
  ],
  ['bomb.csv.gz', gzipBomb('from,to\n', 'Elm,Oak\n'), /unpacks to more/],
  ['bomb.gr.gz', gzipBomb('p sp 2 1\n', 'a 1 2 3\n'), /unpacks to more/],
  ['bomb.geojson.gz', gzipBomb(FEATURES, ' '), /unpacks to more/],
  ['bomb.osm.gz', gzipBomb('<osm>', '<bounds/>'.padEnd(1024)), /unpacks to more/],
  ['bomb.csv.bz2', holding(() => Buffer.concat(Array(100).fill(BZIP2_OF_45_MB))), /unpacks to more/],
  ['bomb.zip', holding(() => zipOf('roads.shp', 40)), /unpacks to more/],
  ['bomb.xlsx', holding(() => zipOf('xl/worksheets/sheet1.xml', 40)), /unpacks to more/],
  ['understated.zip', holding(() => stating(zipOf('understated.shp', 40), 200)), /not a Shapefile/],
  ['understated.xlsx', holding(() => stating(zipOf('xl/worksheets/sheet1.xml', 40), 200)), /damaged/],
])('the network %s is refused', async (name, make, cause) => expectRefusal(['inspect', await make(name)], name, cause));

const trip = {
  network: write('village.osm', toXml(VILLAGE)),
  from: [8, 49],
  to: [8.002, 49],
  minimize: { of: 'time' },
};
const solve = (file: string) => ['solve', file];
const batch = (file: string) => ['batch', write('trip.json', trip), file];
const compare = (file: string) => ['compare', write('trip.json', trip), file];
const stock = (demands: string) => solve(write('stock.json', { kind: 'stock', demands }));
const placing = (nodes: string) =>
  solve(write('placed.json', { ...trip, network: { file: write('arcs.csv', 'from,to,time\na,b,1'), nodes } }));
const trips = (count: number) => `from,to\n${'a,b\n'.repeat(count)}`;
const tracks = (count: number) => `<trk><trkseg>${'<trkpt lat="49" lon="8"/>'.repeat(2)}</trkseg></trk>`.repeat(count);

test.each([
  ['long-plan.json', padded('{', 257), solve, /limit of 256 MB/],
  ['long.hedgeway', padded('{', 65), solve, /limit of 64 MB/],
  ['one-trip-over.csv', holding(() => trips(100_001)), batch, /more than 100,000 trips/],
  ['trips.csv', startingWith(() => trips(200_000)), batch, /more than 100,000 trips/],
  ['trips.xlsx', holding(() => workbook({ A: Array(600_000).fill([1, 2]) })), batch, /more than 100,000 trips/],
  ['demands.csv', startingWith(() => `site,demand\n${'a,1\n'.repeat(3000)}`), stock, /more than 2,000/],
  ['nodes.geojson', startingWith(() => FEATURES + '{},'.repeat(1_000_001)), placing, /1,000,000 features/],
  ['track.gpx', startingWith(() => `<gpx>${'<wpt lat="1" lon="1"/>'.repeat(500_001)}`), compare, /500,000 points/],
  ['track.geojson', startingWith(() => lineOf(500_001)), compare, /500,000 points/],
  ['tracks.gpx', holding(() => `<gpx>${tracks(13)}</gpx>`), compare, /13 routes. A plan compares at most 12/],
])('%s is refused', (name, make, command, cause) => expectRefusal(command(make(name)), name, cause));
