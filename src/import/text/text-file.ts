import { basename } from 'node:path';
import iconv from 'iconv-lite';
import { readBytes } from '../files';
import { MAX_TEXT_BYTES } from '../limits';
import { decodeText, knownEncoding, type DecodedText } from './decode';

/** Is given a text piece by piece as it is read, and throws as soon as it has counted past a limit. */
export type Meter = (piece: string) => void;

/** A whole text file, unless `meter` refuses it on the way. */
export async function readText(path: string, encoding: string | undefined, meter: Meter): Promise<DecodedText> {
  const file = basename(path);
  let decoder: ReturnType<typeof iconv.getDecoder> | undefined;
  const bytes = await readBytes(path, MAX_TEXT_BYTES, (chunk) => {
    // A code page can only be guessed from the whole file. Taken for UTF-8, it keeps the punctuation that is counted.
    decoder ??= iconv.getDecoder(knownEncoding(chunk, encoding, file) ?? 'utf-8');
    meter(decoder.write(Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length)));
  });
  return decodeText(bytes, encoding, file);
}
