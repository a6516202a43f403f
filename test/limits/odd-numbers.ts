// Puts each awkward number in each numeric field of a plan, and in each column of its network.
import { readFileSync } from 'node:fs';
import { InputError, solve, writeReport } from '../../src/index';

const ODD_NUMBERS = [NaN, Infinity, -Infinity, -1, 0, 5e-324, 1e15, 1e308, -1e308];

const SECONDS = 2;

type Path = (string | number)[];

function numericFields(value: unknown, path: Path = []): Path[] {
  if (typeof value === 'number') return [path];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, part]) => numericFields(part, [...path, key]));
}

const fieldAt = (value: object, path: Path) => path.reduce((part, key) => part[key], value) as unknown;

/** Every copy of `plan` that has one number changed. */
export function* oddPlans(plan: object) {
  for (const path of numericFields(plan)) {
    for (const number of ODD_NUMBERS) {
      const copy = structuredClone(plan);
      (fieldAt(copy, path.slice(0, -1)) as object)[path.at(-1)!] = number;
      yield { change: `${path.join('.')} = ${number}`, number, plan: copy };
    }
  }
}

/** Every copy of `plan` that has one list emptied, and one in which every place is the first. */
export function* emptiedPlans(plan: object) {
  for (const [field, value] of Object.entries(plan)) {
    if (Array.isArray(value)) yield { change: `no ${field}`, plan: { ...plan, [field]: [] } };
  }
  let first: unknown;
  const onePlace = (key: string, value: unknown) => (/^(from|to|at|depot)$/.test(key) ? (first ??= value) : value);
  yield { change: 'one place', plan: JSON.parse(JSON.stringify(plan, onePlace)) };
}

/** Every copy of a table that has an odd number in one column: in the first row, or in all of them. */
export function* oddTables(table: string) {
  const [header, ...rows] = table.split('\n').map((row) => row.split(','));
  for (let column = 2; column < header.length; column++) {
    for (const number of ODD_NUMBERS) {
      for (const count of [1, rows.length]) {
        const changed = rows.map((row, index) => (index < count ? row.with(column, String(number)) : row));
        yield { change: `${count} of ${header[column]} = ${number}`, table: [header, ...changed].join('\n') };
      }
    }
  }
}

/** What is wrong with the way a plan is met. A refusal in plain words, or an answer in finite figures, is right. */
export async function faultOf(plan: object, mustRefuse = false): Promise<string | undefined> {
  try {
    const result = await solve({ timeLimit: SECONDS, ...plan } as never);
    const unsound = numericFields(result).find((path) => !Number.isFinite(fieldAt(result, path)));
    const words = [result.reason, ...result.warnings].find((text) => /NaN|Infinity|undefined|∞/.test(text ?? ''));
    if (mustRefuse) return 'was accepted';
    if (result.status === 'error') return `failed: ${result.reason}`;
    return unsound ? `${unsound.join('.')} is ${fieldAt(result, unsound)}` : words;
  } catch (error) {
    return faultIn(error);
  }
}

export function reportFaultOf(plan: object, file: string): Promise<string | undefined> {
  const text = () => readFileSync(file, 'utf8').replace(/base64,[^)]*/g, '');
  const written = writeReport({ timeLimit: SECONDS, ...plan } as never, file);
  return written.then(() => /.{0,60}(NaN|Infinity|undefined).{0,60}/.exec(text())?.[0], faultIn);
}

function faultIn(error: unknown) {
  return error instanceof InputError && !/undefined|\[object/.test(error.message) ? undefined : String(error);
}
