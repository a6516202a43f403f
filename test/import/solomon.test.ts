import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseSolomon, readSolomon } from '../../src/import/solomon';
import { dataFile, describeWithData } from '../support/data';
import { scratchFolder } from '../support/scratch';

const { write } = scratchFolder();
const TEXT = `TOWN

VEHICLE
NUMBER     CAPACITY
  2         50

CUSTOMER
CUST NO.  XCOORD.  YCOORD.  DEMAND  READY TIME  DUE DATE  SERVICE TIME

  0   0   0    0    0   100   0
  1   3   4   10    5    20   1.5
  2  -1   2   20    0    60   2
`;
const parse = (text: string) => parseSolomon(text, 'town.txt');

describe("a file in Solomon's layout", () => {
  it('gives the fleet, the stops and distances truncated to one decimal', () => {
    const { distances, stops, ...rest } = parse(TEXT);
    expect(rest).toMatchObject({ name: 'TOWN', vehicleCount: 2, capacity: 50, depot: { id: '0', close: 100 } });
    expect(stops[0]).toEqual({ id: '1', x: 3, y: 4, demand: 10, open: 5, close: 20, service: 1.5 });
    expect([...distances]).toEqual([0, 4.4, 5, 4.4, 0, 2.2, 5, 2.2, 0]);
  });

  it.each<[string, string | Uint8Array]>([
    ['Windows line ends', TEXT.replaceAll('\n', '\r\n') + '\x1a'],
    ['UTF-16', Buffer.from('\ufeff' + TEXT, 'utf16le')],
    ['commas', TEXT.replace(/ +/g, ',')],
    ['semicolons and decimal commas', TEXT.replace(/ +/g, ';').replace('1.5', '1,5')],
    ['a number in a heading', TEXT.replace('DEMAND', 'DEMAND, 100 KG')],
    ['other capitals', TEXT.replace('NUMBER     CAPACITY', 'Number\tCapacity')],
  ])('reads the same with %s', async (_, content) => {
    expect(await readSolomon(write('town.txt', content))).toEqual(parse(TEXT));
  });

  it.each([
    ['', 'town.txt is empty.'],
    ['from,to\n1,2', "town.txt is not in Solomon's layout"],
    [TEXT.replace('2         50', '0 50'), 'line 5: the number of vehicles must be a whole number, 1 or more.'],
    [TEXT.replace('10    5', 'ten 5'), 'line 11: the demand "ten" is not a number.'],
    [TEXT.replace('10    5', '-10 5'), 'line 11: the demand "-10" is negative.'],
    [TEXT.replace('5    20', '25 20'), 'line 11: the due date 20 is before the ready time 25.'],
    [TEXT.replace('60   2', '60'), 'line 12 has 6 values, and needs 7'],
    [TEXT.replace('2  -1', '1 -1'), 'line 12: customer 1 is listed twice.'],
    [TEXT.slice(0, TEXT.indexOf('  1   3')), 'needs a row for the depot, and one for each customer.'],
    [TEXT + '3 0 0 0 0 1 0\n'.repeat(2000), 'has 2,002 customers, more than the limit of 2,000.'],
  ])('is refused with its cause (%#)', (text, message) => {
    expect(() => parse(text)).toThrow(message);
  });
});

describeWithData("Solomon's instances", () => {
  it.each(['C101', 'R211', 'RC108'])('gives the best known tours of %s their published length', async (name) => {
    const { distances, stops } = await readSolomon(dataFile(`solomon/${name}.txt`));
    const solution = readFileSync(dataFile(`solomon/${name}.sol`), 'utf8');
    const points = [...solution.matchAll(/#\d+:(.*)/g)].flatMap(([, ids]) => [
      100,
      ...ids
        .trim()
        .split(/\s+/)
        .map((id) => stops.findIndex((stop) => stop.id === id)),
    ]);
    const length = points.reduce((sum, from, at) => sum + distances[from * 101 + (points[at + 1] ?? 100)], 0);
    expect(length).toBeCloseTo(Number(/Cost:? ([\d.]+)/i.exec(solution)![1]), 6);
  });
});
