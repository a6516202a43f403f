import { InputError } from '../../network/input-error';
import { MAX_NESTING } from '../limits';
import { counted, quote } from './wording';

const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\,[]{}');
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])|(?:true|false|null)\b/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

export const TOO_DEEP = `the JSON is nested more than ${MAX_NESTING} levels deep`;

type Fail = (at: number, cause: string) => never;

/** The most items in one list or object, and the most values in all. */
interface JsonSize {
  items: number;
  values: number;
}

const ANY_SIZE: JsonSize = { items: Infinity, values: Infinity };

/** Parses JSON, naming the line and column of a fault. `firstLine` is the line of the file on which `text` starts. */
export function parseJson(text: string, file: string, firstLine = 1, most = ANY_SIZE): unknown {
  const json = text.replace(/^\ufeff/, '');
  const fail: Fail = (at, cause) => {
    const lines = json.slice(0, at).split(/\r\n?|\n/);
    const column = lines[lines.length - 1].length + 1;
    throw new InputError(`${file}, line ${firstLine + lines.length - 1}, column ${column}: ${cause}.`);
  };
  if (!/\S/.test(json)) throw new InputError(`${file} is empty.`);
  checkSize(json, most, fail);
  try {
    return JSON.parse(json);
  } catch {
    // V8 gives no position for most faults, so the text is walked again to find it.
    return findFault(json, fail);
  }
}

/** Parsed JSON takes many times the room of its text, so it is measured first. */
function checkSize(json: string, most: JsonSize, fail: Fail): void {
  const items = new Int32Array(MAX_NESTING + 1);
  for (let at = 0, depth = 0, values = 1; at < json.length; at++) {
    const code = json.charCodeAt(at);
    if (code === QUOTE) {
      for (at++; at < json.length && json.charCodeAt(at) !== QUOTE; at++) if (json.charCodeAt(at) === BACKSLASH) at++;
    } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (++depth > MAX_NESTING) fail(at, TOO_DEEP);
      items[depth] = 1;
      values++;
    } else if (code === COMMA) {
      if (++items[depth] > most.items) fail(at, `this list is longer than the limit of ${counted(most.items, 'item')}`);
      if (++values > most.values) fail(at, `the JSON holds more than the limit of ${counted(most.values, 'value')}`);
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth--;
  }
}

function findFault(json: string, fail: Fail): never {
  let at = 0;
  const next = (): string | undefined => {
    while (at < json.length && ' \t\r\n'.includes(json[at])) at++;
    return json[at];
  };
  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    if (!pattern.test(json)) return false;
    at = pattern.lastIndex;
    return true;
  };
  const expected = (what: string): never => {
    if (at >= json.length) fail(at, `the JSON ends where ${what} should follow; it may be cut short`);
    if (json[at] === '/') fail(at, 'JSON does not allow comments');
    const found = /^[\w.+-]+|^./su.exec(json.slice(at, at + 40))?.[0] ?? '';
    return fail(at, `this is not valid JSON: expected ${what} but found ${quote(found)}`);
  };
  const string = (): void => {
    const start = at++;
    while (json[at] !== '"') {
      if (at >= json.length) fail(start, 'this text has no closing quote; the JSON may be cut short');
      if (json[at] < ' ') fail(at, 'a text in JSON cannot hold a line break or a tab; is a closing quote missing?');
      if (json[at] !== '\\') at++;
      else if (!take(ESCAPE)) fail(at, 'a backslash in JSON must be doubled, as in "C:\\\\roads"');
    }
    at++;
  };
  const member = (): void => {
    if (next() !== '"') expected('a name in double quotes');
    string();
    if (next() !== ':') expected('":"');
    at++;
    value();
  };
  const items = (item: () => void, close: string): void => {
    at++;
    while (next() !== close) {
      item();
      if (next() === close) break;
      if (json[at] !== ',') expected(`"," or "${close}"`);
      const comma = at++;
      if (next() === close) fail(comma, `JSON does not allow a comma before "${close}"`);
    }
    at++;
  };
  const value = (): void => {
    const first = next();
    if (first === '{') items(member, '}');
    else if (first === '[') items(value, ']');
    else if (first === '"') string();
    else if (!take(SCALAR)) expected('a value');
  };
  value();
  next();
  return expected('the end');
}
