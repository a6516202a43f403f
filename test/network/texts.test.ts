import { expect, test } from 'vitest';
import { isSameText, textsAt, TextsBuilder } from '../../src/network/texts';

const WORDS = ['12', '', '123', 'Hauptstraße', '12', '13'];
const builder = new TextsBuilder();
for (const word of WORDS) builder.add(word);
const texts = builder.build();

test.each([[[]], [[2, 1, 0, 2]], [[0, 3, 2]]])('reads the texts at %j together', (indices) => {
  expect(textsAt(texts, indices)).toEqual(indices.map((index) => WORDS[index]));
});

test('compares texts without reading them', () => {
  expect(WORDS.map((_, index) => isSameText(texts, 0, index))).toEqual(WORDS.map((word) => word === '12'));
});
