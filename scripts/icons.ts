// Draws the installers' icons from the logo: `npm run icons`.
import { readFileSync, writeFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { packagePath } from '../src/engine/package-path';
import { CHROMIUM_FLAGS, findBrowser } from '../test/e2e/support/find-browser';

const WINDOWS_SIZES = [16, 24, 32, 48, 64, 256];
const MAC_SIZES = { ic11: 32, ic12: 64, ic07: 128, ic08: 256, ic09: 512, ic10: 1024 };
/** Icons in the macOS Dock leave this share of their width empty on each side. */
const MAC_MARGIN = 0.1;

const logo = readFileSync(packagePath('src/ui/shell/logo.svg'), 'utf8');
const browser = await chromium.launch({ executablePath: findBrowser(), args: CHROMIUM_FLAGS });

async function png(size: number, margin = 0): Promise<Buffer> {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(`<body style="margin: ${Math.round(size * margin)}px; display: grid">${logo}`);
  return page.screenshot({ omitBackground: true });
}

/** A directory of sizes and offsets, then the images. */
async function ico(): Promise<Buffer> {
  const images = await Promise.all(WINDOWS_SIZES.map((size) => png(size)));
  const directory = Buffer.alloc(6 + 16 * images.length);
  directory.set([0, 0, 1, 0, images.length]);
  let offset = directory.length;
  for (const [index, image] of images.entries()) {
    const [entry, side] = [6 + 16 * index, WINDOWS_SIZES[index] % 256];
    directory.set([side, side, 0, 0, 1, 0, 32], entry);
    directory.writeUInt32LE(image.length, entry + 8);
    directory.writeUInt32LE(offset, entry + 12);
    offset += image.length;
  }
  return Buffer.concat([directory, ...images]);
}

/** The file, and each image in it, is a tag and a length before its content. */
async function icns(): Promise<Buffer> {
  const tagged = (tag: string, content: Buffer): Buffer => {
    const block = Buffer.concat([Buffer.from(tag), Buffer.alloc(4), content]);
    block.writeUInt32BE(block.length, 4);
    return block;
  };
  const images = Object.entries(MAC_SIZES).map(async ([tag, size]) => tagged(tag, await png(size, MAC_MARGIN)));
  return tagged('icns', Buffer.concat(await Promise.all(images)));
}

try {
  writeFileSync(packagePath('resources/icons/icon.png'), await png(512));
  writeFileSync(packagePath('resources/icons/icon.ico'), await ico());
  writeFileSync(packagePath('resources/icons/icon.icns'), await icns());
} finally {
  await browser.close();
}
