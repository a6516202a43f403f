// A meter must count what the parser would find, wherever the text is cut into pieces.
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test, vi } from 'vitest';
import { geoJsonMeter } from '../../../src/import/gis/formats/geojson-size';
import { parseDelimited } from '../../../src/import/text/delimited';
import { SAMPLE_CHARACTERS } from '../../../src/import/text/separator';
import { readTable } from '../../../src/import/text/table';
import { delimitedMeter } from '../../../src/import/text/table-size';
import { readText, type Meter } from '../../../src/import/text/text-file';
import { InputError } from '../../../src/network/input-error';
import { scratchFolder } from '../../support/scratch';

const { write } = scratchFolder();
const refusal = (file: string) => new InputError(`${file} is too long.`);
const pieceLength = fc.integer({ min: 1, max: 9 });

function feed(meter: Meter, text: string, length: number) {
  for (let at = 0; at < text.length; at += length) meter(text.slice(at, at + length));
}

test('the rows of CSV are counted through quotes, inch marks, blank rows and any line break', () => {
  const cell = fc.constantFrom('', ' ', 'a', '""', '5" pipe', '"a,b;c"', '"a\nb"', '"say ""x""\r\n"', ' "a\nb"');
  const rows = fc.array(fc.array(cell, { minLength: 1, maxLength: 3 }), { maxLength: 8 });
  const [separators, breaks] = [fc.constantFrom(',', ';', '\t'), fc.constantFrom('\n', '\r\n', '\r')];
  const property = fc.property(rows, separators, breaks, pieceLength, (cells, separator, end, length) => {
    const start = `a${separator}b${end}a${separator}b${end}${'a'.repeat(SAMPLE_CHARACTERS)}${end}`;
    const rest = cells.map((row) => row.join(separator) + end).join('');
    const measure = (most: number) => () => {
      const meter = delimitedMeter('a.csv', { most, refusal });
      meter(start);
      feed(meter, rest, length);
    };
    const count = parseDelimited(start + rest, 'a.csv').rows.length;
    expect(measure(count)).not.toThrow();
    expect(measure(count - 1)).toThrow('a.csv is too long.');
  });
  fc.assert(property, { seed: 1 });
});

test('titles, units and totals do not count against a limit on rows', async () => {
  const rows = `${'a'.repeat(SAMPLE_CHARACTERS)},1\n`.repeat(3);
  const file = write('full.csv', `${'Title\n'.repeat(49)}name,length\n-,km\n${rows}Total,3\n`);
  const table = await readTable(file, { isHeader: ([first]) => first === 'name', rowLimit: { most: 3, refusal } });
  expect(table.rows).toHaveLength(4);
});

test('the features and points of GeoJSON are counted, and nothing in its text', () => {
  const lines = fc.array(fc.tuple(fc.nat(4), fc.string({ unit: fc.constantFrom(...'[{1"\\') })), { minLength: 2 });
  const property = fc.property(lines, fc.boolean(), pieceLength, (drawn, isSequence, length) => {
    const features = drawn.map(([points, name]) => ({
      properties: { name, lanes: [{}] },
      geometry: { coordinates: Array(points).fill([-1, 2]) },
    }));
    const text = isSequence
      ? features.map((one) => JSON.stringify(one)).join('\n')
      : JSON.stringify({ features }, null, 1);
    const check = vi.fn();
    feed(geoJsonMeter('a.geojson', check), text, length);
    const points = drawn.reduce((sum, [count]) => sum + count, 0);
    expect(check).toHaveBeenLastCalledWith('a.geojson', { features: drawn.length, points });
  });
  fc.assert(property, { seed: 1 });
});

test('GeoJSON in an unnamed code page is not refused for the brackets and backslashes within its letters', async () => {
  const features = Array(200).fill({ properties: { name: '日本の表', note: 'スーパー' } });
  const file = write('japan.geojson', iconv.encode(JSON.stringify({ features }), 'shift_jis'));
  await expect(readText(file, undefined, geoJsonMeter(file, vi.fn()))).resolves.toHaveProperty('text');
});
