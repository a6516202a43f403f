import type { Block, Document } from './blocks';
import { stripsOf } from './block-strips';
import type { Strip } from './strip';

export interface PlacedStrip extends Strip {
  top: number;
}

const MAP_HEIGHTS = { least: 190, most: 470 };

/** Lays a document on pages whose text is `height` points tall. */
export function pagesOf({ front, body }: Document, height: number): PlacedStrip[][] {
  const setAll = (blocks: Block[], mapHeight = 0): Strip[] => blocks.flatMap((block) => stripsOf(block, mapHeight));
  const spare = height - heightOf(setAll(front.filter(({ kind }) => kind !== 'map'))) - 9;
  const mapHeight = Math.floor(Math.min(MAP_HEIGHTS.most, Math.max(MAP_HEIGHTS.least, spare)));
  // A front that runs over is followed at once by the rest.
  const parts = spare < MAP_HEIGHTS.least ? [[...front, ...body]] : [front, body];
  return parts.flatMap(splitAtNewPages).flatMap((blocks) => paginate(setAll(blocks, mapHeight), height));
}

function splitAtNewPages(blocks: Block[]): Block[][] {
  const parts: Block[][] = [[]];
  for (const block of blocks) {
    if (block.kind === 'newPage') parts.push([]);
    else parts.at(-1)!.push(block);
  }
  return parts;
}

function heightOf(strips: Strip[]): number {
  return strips.reduce((sum, { gap = 0, height }) => sum + gap + height, 0);
}

function paginate(strips: Strip[], height: number): PlacedStrip[][] {
  const pages: PlacedStrip[][] = [];
  let top = Infinity;
  const place = (strip: Strip): void => {
    const page = pages.at(-1)!;
    if (page.length > 0) top += strip.gap ?? 0;
    page.push({ ...strip, top });
    top += strip.height;
  };
  strips.forEach((strip, index) => {
    let last = index;
    while (strips[last].keepWithNext && last + 1 < strips.length) last++;
    const together = heightOf(strips.slice(index, last + 1));
    if (top + (together < height / 2 ? together : heightOf([strip])) > height) {
      pages.push([]);
      top = 0;
      if (strip.header) place(strip.header);
    }
    place(strip);
  });
  return pages;
}
