// Each file is past a limit that the docs state. It must be refused by name, in a process that may not grow or linger.
import { execFile } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { crc32, deflateSync, gzipSync } from 'node:zlib';
import { encode, ExtData } from '@msgpack/msgpack';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { MEGABYTE } from '../../src/import/limits';
import { readTracks } from '../../src/import/tracks';
import { readTrips } from '../../src/plan/batch/trip-table';
import { dbf, shp } from '../import/gis/samples';
import { frame, message, toPbf } from '../import/osm/sample-maps';
import { scratchFolder } from '../support/scratch';
import { workbook } from '../support/workbook';

const MOST_MEGABYTES = 512;
const MOST_CPU_SECONDS = 10;

const { write } = scratchFolder();
const bytes = (text: string) => Buffer.from(text, 'latin1');
const filled = (pattern: string, megabytes: number) => Buffer.alloc(megabytes * MEGABYTE, pattern);
const BZIP2_OF_45_MB = Buffer.from('QlpoOTFBWSZTWfJ0h08BWKtAIIAQEAAACCAAMMwFKaZSSFJsVJIUni7kinChIeTpDp4=', 'base64');
const FEATURES = '{"type":"FeatureCollection","features":[';

/** Its length is a hole, which takes no room on the disk. */
const padded = (start: string | Uint8Array, megabytes: number) => (name: string) => {
  const file = write(name, start);
  truncateSync(file, megabytes * MEGABYTE);
  return file;
};
const holding = (content: () => string | Uint8Array) => (name: string) => write(name, content());

/** Gzip members may follow one another, so this unpacks to 4 GB. */
const gzipBomb = (start: string | Uint8Array, pattern: string) =>
  holding(() => Buffer.concat([gzipSync(start), ...Array(1024).fill(gzipSync(filled(pattern, 4)))]));

const zipOf = (name: string, megabytes: number) => Buffer.from(zipSync({ [name]: filled('\0', megabytes) }));

/** Both headers of the one entry then state 200 bytes. */
function understated(zip: Buffer) {
  for (const at of [22, zip.lastIndexOf('PK\x01\x02') + 24]) zip.writeUInt32LE(200, at);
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
  return write(
    name,
    shp([
      [
        [8, 50],
        [8, 51],
      ],
    ]),
  );
}

test.each([
  ['long.csv', padded('from,to,time\na,b,1\n', 501), /limit of 500 MB/],
  ['long.geojson', padded(FEATURES, 501), /limit of 500 MB/],
  ['long.xlsx', padded(workbook({ A: [['from']] }), 2001), /limit of 2000 MB/],
  ['long.zip', padded('PK\x03\x04', 2001), /limit of 2000 MB/],
  ['long.gpkg', padded('SQLite format 3\0', 2001), /limit of 2000 MB/],
  ['long.gr', padded('p sp 2 1\na 1 2 3\n', 2001), /limit of 2000 MB/],
  ['long-plan.json', padded('{', 257), /limit of 256 MB/],
  ['long.hedgeway', padded('{', 65), /limit of 64 MB/],
  ['wide.csv', holding(() => filled(',', 23)), /16,384 columns/],
  ['cells.csv', holding(() => `from,to\n${filled('1,2\n', 50)}`), /25,000,000 cells/],
  ['cells.xlsx', holding(() => workbook({ A: '<row r="999999"><c r="XFD999999"><v>1</v></c></row>' })), /cells/],
  ['nodes.gr', holding(() => 'p sp 60000000 1\na 1 2 3\n'), /limit of 50,000,000/],
  ['idle-nodes.gr', holding(() => 'p sp 49000000 1\na 1 2 3\n'), /49,000,000/],
  ['features.shp', manyRecords, /limit of 1,000,000 features/],
  ['features.geojson', holding(() => `${FEATURES}${'{},'.repeat(8_000_000)}{}]}`), /limit of 1,000,000 features/],
  [
    'points.geojson',
    holding(() => `{"type":"LineString","coordinates":[${'[0,0],'.repeat(10_000_000)}[1,1]]}`),
    /limit of 10,000,000 points/,
  ],
  ['deep.geojson', holding(() => FEATURES + '['.repeat(1e6)), /64 levels/],
  ['deep.osm', holding(() => `<osm>${'<a>'.repeat(1e6)}`), /64 levels/],
  ['token.osm', holding(() => `<osm><node id="${filled('1', 17)}`), /16 MB/],
  ['block.pbf', holding(() => pbfWith(packedBlock())), /past the format's limit/],
  ['hollow.hwn', holding(hollowNetwork), /cut short/],
  ['bomb.csv.gz', gzipBomb('from,to\n', '1,2\n'), /unpacks to more/],
  ['bomb.gr.gz', gzipBomb('p sp 2 1\n', 'a 1 2 3\n'), /unpacks to more/],
  ['bomb.geojson.gz', gzipBomb(FEATURES, ' '), /unpacks to more/],
  ['bomb.osm.gz', gzipBomb('<osm>', '<bounds/>'.padEnd(1024)), /unpacks to more/],
  ['bomb.csv.bz2', holding(() => Buffer.concat(Array(100).fill(BZIP2_OF_45_MB))), /unpacks to more/],
  ['bomb.zip', holding(() => zipOf('roads.shp', 40)), /unpacks to more/],
  ['bomb.xlsx', holding(() => zipOf('xl/worksheets/sheet1.xml', 40)), /unpacks to more/],
  ['understated.zip', holding(() => understated(zipOf('understated.shp', 40))), /not a Shapefile/],
  ['understated.xlsx', holding(() => understated(zipOf('xl/worksheets/sheet1.xml', 40))), /damaged/],
])('%s is refused', async (name, make, cause) => {
  const args = [`--max-old-space-size=${MOST_MEGABYTES}`, join(import.meta.dirname, 'refuse.js'), make(name)];
  const { message, megabytes, seconds } = JSON.parse((await promisify(execFile)(process.execPath, args)).stdout);
  expect(message).toMatch(cause);
  expect(message).toContain(name.split('.')[0]);
  expect(megabytes).toBeLessThan(MOST_MEGABYTES);
  expect(seconds).toBeLessThan(MOST_CPU_SECONDS);
});

test('a recorded route and a table of trips are refused one past their limits', async () => {
  const track = write('long.gpx', `<gpx>${'<wpt lat="1" lon="1"/>'.repeat(500_001)}</gpx>`);
  await expect(readTracks(track)).rejects.toThrow('long.gpx has more than 500,000 points');
  const trips = write('trips.csv', `from,to\n${'a,b\n'.repeat(100_001)}`);
  await expect(readTrips(trips)).rejects.toThrow('trips.csv has more than 100,000 trips');
});
