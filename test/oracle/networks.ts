import fc from 'fast-check';
import { arcColumn, NetworkBuilder } from '../../src/network/builder';
import { TextsBuilder } from '../../src/network/texts';
import { checkPlan } from '../../src/plan/format/check';
import { solvePlan } from '../../src/plan/solving/solve-plan';

export type Row = { from: string; to: string } & Record<string, number | string>;

/** A table network with one arc a row. `nodes` may add nodes that no arc touches. */
export function networkOf(rows: Row[], nodes: string[] = []) {
  const builder = new NetworkBuilder();
  const ids = [...new Set([...nodes, ...rows.flatMap(({ from, to }) => [from, to])])];
  ids.forEach((id, index) => builder.addNode(id, index, index % 2));
  rows.forEach(({ from, to }, row) =>
    builder.addRoad({ id: String(row + 1), from: ids.indexOf(from), to: ids.indexOf(to), direction: 'forward' }),
  );
  const network = builder.build({ file: 'roads.csv', format: 'csv', geographic: false });
  const names = Object.keys(rows[0]).filter((name) => typeof rows[0][name] === 'number');
  const column = (name: string) => rows.map((row) => row[name] as number);
  const textNames = Object.keys(rows[0]).filter((name) => !['from', 'to', ...names].includes(name));
  const textColumn = (name: string) => {
    const texts = new TextsBuilder();
    return { index: Int32Array.from(rows, (row) => texts.intern(row[name] as string)), texts: texts.build() };
  };
  return {
    ...network,
    columns: Object.fromEntries(names.map((name) => [name, arcColumn(network, column(name))])),
    textColumns: Object.fromEntries(textNames.map((name) => [name, textColumn(name)])),
  };
}

/** Rows from text such as "s-a 1 2; a-t 3 4". */
export function rowsOf(columns: string, text: string): Row[] {
  return text.split(/[;\n]/).flatMap((line) => {
    const [ends, ...values] = line.trim().split(/\s+/);
    const [from, to] = ends.split('-');
    return ends
      ? { from, to, ...Object.fromEntries(columns.split(' ').map((name, i) => [name, Number(values[i])])) }
      : [];
  });
}

export function solveOn(network, plan: object) {
  return solvePlan(network, checkPlan({ network: network.about.file, ...plan }));
}

export const COLUMNS = ['cost', 'surcharge', 'time', 'delay', 'length', 'p', 'q', 'c', 'd'];

/** Small graphs with loops, parallel arcs and unreachable nodes. Half have tiny whole values, so ties and zeros abound. */
export function smallGraphs({ mostNodes = 7, mostArcs = 22 } = {}) {
  return fc.tuple(fc.integer({ min: 2, max: mostNodes }), fc.boolean()).chain(([nodeCount, isTied]) => {
    const nodes = Array.from({ length: nodeCount }, (_, node) => String(node));
    const node = fc.noBias(fc.constantFrom(...nodes));
    const value = fc.noBias(isTied ? fc.nat(3) : fc.nat(400).map((hundredths) => hundredths / 100));
    const row = fc.record({ from: node, to: node, ...Object.fromEntries(COLUMNS.map((name) => [name, value])) });
    const rows = fc.array(row, { minLength: Math.min(2 * nodeCount, mostArcs), maxLength: mostArcs, size: 'max' });
    return fc.record({ nodes: fc.constant(nodes), rows: rows as fc.Arbitrary<Row[]> });
  });
}
