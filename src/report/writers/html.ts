// One web page that needs nothing else: no script, and no request to anywhere.
import { cellText, isNumeric, type Block, type Document } from '../document/blocks';
import { COLOURS, PAGE_WIDTH, rounded, type Scene, type Shape } from '../drawing/scene';
import type { ReportOptions } from '../options';
import type { Table } from '../table';
import { styleSheet } from './html-style';
import { element, Markup, onLines, sourceOf, type Content } from './xml';

const MAP_HEIGHT = 300;
const HEAD = `<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">`;

export function htmlOf({ title, footer, front, body, plan }: Document, paper: ReportOptions['paper']): string {
  const href = `data:application/json;base64,${Buffer.from(plan).toString('base64')}`;
  const head = [new Markup(HEAD), element('title', {}, title), element('style', {}, new Markup(styleSheet(paper)))];
  const page = [
    element('main', {}, element('div', { class: 'front' }, onLines(front.map(markupOf))), onLines(body.map(markupOf))),
    element('footer', {}, `${footer} · `, element('a', { href, download: 'plan.json' }, 'plan.json')),
  ];
  const root = element('html', { lang: 'en-GB' }, element('head', {}, onLines(head)), element('body', {}, page));
  return `<!doctype html>\n${sourceOf(root)}\n`;
}

function markupOf(block: Block): Content {
  const term = (label: string, ...value: Content[]): Markup =>
    element('div', {}, element('dt', {}, label), element('dd', {}, value));
  const spans = (texts: string[]): Markup[] => texts.map((text) => element('span', {}, text));
  switch (block.kind) {
    case 'title':
      return [
        element('div', { class: 'kicker' }, spans([block.kicker.toUpperCase(), 'Hedgeway'])),
        element('h1', {}, block.text),
      ];
    case 'heading':
    case 'subheading':
      return element(block.kind === 'heading' ? 'h2' : 'h3', {}, block.text);
    case 'text':
    case 'note':
    case 'preface':
    case 'code':
      return element('p', { class: block.kind }, block.text);
    case 'verdict': {
      const { tone, title, text } = block.verdict;
      return element('p', { class: `verdict ${tone}` }, element('strong', {}, title), text);
    }
    case 'figures': {
      const tiles = block.figures.map(({ label, value, detail }) =>
        term(label, element('strong', {}, value), element('small', {}, detail)),
      );
      return element('dl', { class: 'figures' }, tiles);
    }
    case 'list':
      return element('ul', {}, onLines(block.items.map((item) => element('li', {}, item))));
    case 'facts':
    case 'values':
      return element('dl', { class: block.kind }, onLines(block.facts.map((fact) => term(...fact))));
    case 'table':
      return element('div', { class: block.large ? 'table large' : 'table' }, tableMarkup(block.table));
    case 'chart':
    case 'map':
      return element(
        'figure',
        {},
        svgOf(block.kind === 'map' ? block.draw(MAP_HEIGHT) : block.scene, block.description),
      );
    case 'newPage':
      return element('div', { style: 'break-before: page; margin-top: 3em' }, '');
    case 'blanks':
      return element('div', { class: 'blanks' }, spans(block.labels));
  }
}

function tableMarkup(table: Table): Markup {
  const { title, columns, rows } = table;
  const classes = columns.map((_, column) => isNumeric(table, column) && 'number');
  const headings = columns.map(({ heading }, column) =>
    element('th', { scope: 'col', class: classes[column] }, heading),
  );
  const body = rows.map((row) => {
    const cells = row.map((cell, column) => element('td', { class: classes[column] }, cellText(cell, columns[column])));
    return element('tr', {}, cells);
  });
  return element(
    'table',
    { 'aria-label': title },
    element('thead', {}, element('tr', {}, headings)),
    element('tbody', {}, onLines(body)),
  );
}

function svgOf({ height, shapes }: Scene, description: string): Markup {
  const attributes = { viewBox: `0 0 ${PAGE_WIDTH} ${height}`, role: 'img', 'aria-label': description };
  return element(
    'svg',
    { ...attributes, 'stroke-linejoin': 'round', 'stroke-linecap': 'round' },
    shapes.map(shapeMarkup),
  );
}

function shapeMarkup(shape: Shape): Markup {
  if ('path' in shape) {
    const { path, fill = 'none', stroke, width, dash } = shape;
    const dashed = dash && { 'stroke-dasharray': dash.join(' '), 'stroke-linecap': 'butt' };
    return element('path', { d: path, fill, stroke, 'stroke-width': width, ...dashed });
  }
  const { text, at, size, bold, colour = COLOURS.ink, anchor, angle, halo } = shape;
  const transform = `translate(${at.map(rounded).join(' ')})${angle ? ` rotate(${rounded(angle)})` : ''}`;
  const edge = halo && { stroke: COLOURS.paper, 'stroke-width': 1.8, 'paint-order': 'stroke' };
  const font = { 'font-size': size, 'font-weight': bold && 600, 'text-anchor': anchor };
  return element('text', { transform, fill: colour, ...font, ...edge }, text);
}
