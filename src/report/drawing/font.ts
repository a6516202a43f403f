// Source Sans 3, under the Open Font Licence. It covers Latin, Greek and Cyrillic.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { create, type Font } from 'fontkit';

export interface TextStyle {
  size: number;
  bold?: boolean;
  colour?: string;
}

const faces = new Map<boolean, { font: Font; widths: Map<string, number> }>();

export function fontSource(bold: boolean, format: 'ttf' | 'woff2'): string {
  const name = `SourceSans3-${bold ? 'Semibold' : 'Regular'}.ttf`;
  return format === 'ttf' ? `source-sans/TTF/${name}` : `source-sans/WOFF2/TTF/${name}.woff2`;
}

/** The build copies the fonts beside its code. The source reads them from their package. */
export function fontFile(bold: boolean, format: 'ttf' | 'woff2'): Buffer {
  const source = fontSource(bold, format);
  const copy = join(dirname(fileURLToPath(import.meta.url)), 'fonts', basename(source));
  return readFileSync(existsSync(copy) ? copy : createRequire(import.meta.url).resolve(source));
}

function faceOf(bold = false): { font: Font; widths: Map<string, number> } {
  if (!faces.has(bold)) faces.set(bold, { font: create(fontFile(bold, 'ttf')) as Font, widths: new Map() });
  return faces.get(bold)!;
}

/** On one line, with accents joined to their letters and without invisible controls. */
export function printable(text: string): string {
  return text
    .normalize()
    .replace(/\p{Cf}/gu, '')
    .replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
}

/** The characters of a text that the font has no glyph for, each once. */
export function lackedIn(text: string): string[] {
  const { font } = faceOf();
  return [...new Set(printable(text))].filter((character) => !font.hasGlyphForCodePoint(character.codePointAt(0)!));
}

/** Kerning is left out, so a text is seldom quite this wide. */
export function textWidth(text: string, { size, bold }: TextStyle): number {
  const { font, widths } = faceOf(bold);
  let width = 0;
  for (const character of text) {
    if (!widths.has(character)) widths.set(character, font.glyphForCodePoint(character.codePointAt(0)!).advanceWidth);
    width += widths.get(character)!;
  }
  return (width * size) / font.unitsPerEm;
}

/** Breaks at spaces, and within a word only where it is wider than a line. */
export function wrap(text: string, width: number, style: TextStyle): string[] {
  const lines = [''];
  let used = 0;
  const put = (part: string): void => {
    if (used > 0 && used + textWidth(part.replace(/ +$/, ''), style) > width + 0.01) {
      lines.push('');
      used = 0;
    }
    lines[lines.length - 1] += part;
    used += textWidth(part, style);
  };
  for (const word of printable(text).split(/(?<= )/)) {
    if (textWidth(word.trimEnd(), style) > width + 0.01) [...word].forEach(put);
    else put(word);
  }
  return lines.map((line) => line.trimEnd());
}

export function shortened(text: string, width: number, style: TextStyle): string {
  const whole = printable(text);
  if (textWidth(whole, style) <= width) return whole;
  return `${wrap(whole.replaceAll(' ', '\u00a0'), width - style.size, style)[0]}…`;
}
