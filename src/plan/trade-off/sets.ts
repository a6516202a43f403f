import { matchName } from '../../network/columns';
import { InputError } from '../../network/input-error';
import type { Network, TextColumn } from '../../network/network';
import { textAt } from '../../network/texts';
import type { SetAxis } from '../../solve/tradeoff/front-problem';
import type { CompiledPlan } from '../compile/compiled-plan';

export interface SetColumn {
  readonly name: string;
  /** The cell of a network arc. */
  cell(arc: number): string;
}

/** A column of numbers serves too, since zones and districts often go by number. */
export function setColumn(network: Network, wanted: string, field: string): SetColumn {
  const names = [...Object.keys(network.textColumns), ...Object.keys(network.columns)];
  const name = matchName(names, wanted);
  if (name === undefined) {
    throw new InputError(
      `${field}: ${network.about.file} has no column "${wanted}". Its columns are ${names.join(', ')}.`,
    );
  }
  const texts: TextColumn | undefined = Object.hasOwn(network.textColumns, name)
    ? network.textColumns[name]
    : undefined;
  if (texts) return { name, cell: (arc) => textAt(texts.texts, texts.index[arc]) };
  const numbers = network.columns[name];
  return { name, cell: (arc) => (Number.isNaN(numbers[arc]) ? '' : String(numbers[arc])) };
}

export function membersOf(cell: string): string[] {
  return cell.split(/[;|]/).flatMap((member) => member.trim() || []);
}

export function setAxis({ trip }: CompiledPlan, column: SetColumn): SetAxis {
  const bits = new Map<string, bigint>();
  const bitOf = (member: string): bigint => {
    if (!bits.has(member)) bits.set(member, 1n << BigInt(bits.size));
    return bits.get(member)!;
  };
  // Bits are given out as the search meets their members, which keeps the masks short.
  const masks = new Map<number, bigint>([[-1, 0n]]);
  return {
    kind: 'set',
    members(arc) {
      const networkArc = trip.arcOf[arc];
      if (!masks.has(networkArc)) {
        const mask = membersOf(column.cell(networkArc)).reduce((set, member) => set | bitOf(member), 0n);
        masks.set(networkArc, mask);
      }
      return masks.get(networkArc)!;
    },
  };
}
