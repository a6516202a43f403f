import { open } from 'node:fs/promises';
import { basename } from 'node:path';
import { fileError } from '../../network/file-error';
import { InputError } from '../../network/input-error';

const SIGNATURE = Buffer.from('PMTiles\x03', 'latin1');
/** Where the header holds the offset of the tiles, followed by their length. They end the file. */
const TILE_DATA = 56;
const HEADER_BYTES = 127;

/** A range of a PMTiles archive, cut short at its end. Any other kind of file is refused. */
export async function readBasemap(path: string, offset: number, length: number): Promise<Uint8Array> {
  try {
    const file = await open(path);
    try {
      const { buffer: header } = await file.read(Buffer.alloc(HEADER_BYTES), 0, HEADER_BYTES, 0);
      checkArchive(header, (await file.stat()).size, basename(path));
      const { buffer, bytesRead } = await file.read(new Uint8Array(length), 0, length, offset);
      return buffer.subarray(0, bytesRead);
    } finally {
      await file.close();
    }
  } catch (error) {
    throw fileError(error, path, 'read');
  }
}

function checkArchive(header: Buffer, size: number, name: string): void {
  if (!header.subarray(0, SIGNATURE.length).equals(SIGNATURE)) {
    throw new InputError(`${name} is not a PMTiles basemap of version 3. "pmtiles convert" makes one from MBTiles.`);
  }
  const end = header.readBigUInt64LE(TILE_DATA) + header.readBigUInt64LE(TILE_DATA + 8);
  if (size < HEADER_BYTES || size < end) throw new InputError(`${name} is cut short. Copy or download it again.`);
}
