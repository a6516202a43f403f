import { isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { InputError } from '../../network/input-error';
import { MAX_TEXT_BYTES, MEGABYTE } from '../limits';

export interface DecodedText {
  text: string;
  encoding: string;
  /** Says so if the encoding is a guess. */
  warnings: string[];
}

const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

const WESTERN = 'windows-1252';
const SAMPLE_BYTES = 1 << 16;
const GARBLED = /[\p{So}\p{Cc}\p{Co}]|\p{Ll}\p{Lu}/gu;
const UTF8_SEQUENCES = /(?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})/g;

/** The text of a file. A byte-order mark outranks `encoding`; `file` names the file in messages. */
export function decodeText(bytes: Uint8Array, encoding?: string, file = 'The file'): DecodedText {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const known = knownEncoding(bytes, encoding, file);
  if (bytes.length > MAX_TEXT_BYTES) {
    throw new InputError(`${file} is larger than the limit of ${MAX_TEXT_BYTES / MEGABYTE} MB for a text file.`);
  }
  if (known && !/^utf-?8$/i.test(known)) return { text: iconv.decode(buffer, known), encoding: known, warnings: [] };
  if (isUtf8(buffer)) return { text: new TextDecoder().decode(buffer), encoding: 'utf-8', warnings: [] };
  return guess(buffer, file, known !== undefined);
}

/** Bytes in which ASCII stands for itself, for readers that parse numbers without decoding the file. */
export function asciiCompatible(bytes: Uint8Array, encoding?: string, file = 'The file'): Uint8Array {
  const known = knownEncoding(bytes, encoding, file);
  return known ? Buffer.from(decodeText(bytes, known, file).text) : bytes;
}

/** The encoding, where the start of a file or the planner tells it. */
export function knownEncoding(start: Uint8Array, encoding: string | undefined, file: string): string | undefined {
  if (encoding && !iconv.encodingExists(encoding)) {
    throw new InputError(`${file}: the encoding "${encoding}" is not known. Try "utf-8" or "windows-1252".`);
  }
  return markedEncoding(start) ?? encoding ?? unmarkedUtf16(start);
}

export function markedEncoding(bytes: Uint8Array): string | undefined {
  return BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
}

/** Digits and separators in UTF-16 leave every other byte zero. */
export function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const length = Math.min(bytes.length, 4096);
  const zeros = [0, 0];
  for (let at = 0; at < length; at++) if (bytes[at] === 0) zeros[at % 2]++;
  const [even, odd] = zeros;
  if (odd > length / 5 && even < odd / 8) return 'utf-16le';
  if (even > length / 5 && odd < even / 8) return 'utf-16be';
  return undefined;
}

function guess(buffer: Buffer, file: string, declaredUtf8: boolean): DecodedText {
  const raw = buffer.toString('latin1');
  const first = raw.search(/[\x80-\xff]/);
  const sample = raw.slice(first, first + SAMPLE_BYTES);
  const sequences = sample.match(UTF8_SEQUENCES)?.length ?? 0;
  const strays = sample.replace(UTF8_SEQUENCES, '').match(/[\x80-\xff]/g)?.length ?? 0;
  if (declaredUtf8 || sequences >= strays) {
    const warning = `${file} is UTF-8 with stray bytes of another encoding, which were read as ${WESTERN}.`;
    return { text: mendUtf8(raw), encoding: 'utf-8', warnings: [warning] };
  }
  const encoding = codePage(sample);
  const warning = `${file} is not UTF-8 and was read as ${encoding}. If names look wrong, save it as UTF-8, or set a network's "encoding".`;
  return { text: iconv.decode(buffer, encoding), encoding, warnings: [warning] };
}

function mendUtf8(raw: string): string {
  const western = iconv.decode(Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)), WESTERN);
  return raw
    .replace(new RegExp(`${UTF8_SEQUENCES.source}|[\\x80-\\xff]`, 'g'), (piece) =>
      piece.length > 1 ? Buffer.from(piece, 'latin1').toString() : western[piece.charCodeAt(0)],
    )
    .replace(/^\ufeff/, '');
}

function codePage(sample: string): string {
  // The detector goes by the frequency of letters, which a table's numbers would drown.
  const words = sample.match(/[a-z\x80-\xff]+/gi)?.filter((word) => /[\x80-\xff]/.test(word)) ?? [];
  const latin = words.filter((word) => /[\x80-\xff]{3}/.test(word)).length < words.length / 3;
  if (latin && words.length < 30) return WESTERN;
  const bytes = Buffer.from(words.join(' '), 'latin1');
  const names = analyse(bytes).map(({ name }) => (name === 'ISO-8859-1' ? WESTERN : name.toLowerCase()));
  const readsWell = (name: string): boolean =>
    (iconv.decode(bytes, name).match(GARBLED)?.length ?? 0) <= words.length / 20;
  return names.find((name) => !/^(utf|ascii)/.test(name) && iconv.encodingExists(name) && readsWell(name)) ?? WESTERN;
}
