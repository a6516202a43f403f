import type { RowList } from '../../../plan/schema';
import { capitalised } from '../../format/amounts';

/** A fault in a row, told by the names that the window shows: "capacities[0].road: …" is "Cap 1, “Road”: …". */
export function withRowNames(message: string, lists: readonly RowList[]): string {
  return message.replace(/^(\w+)\[(\d+)\]\.(\w+):/gm, (whole, field, index, key) => {
    const list = lists.find((each) => each.field === field);
    const column = list?.columns.find((each) => each.key === key);
    return list && column ? `${capitalised(list.noun)} ${Number(index) + 1}, “${column.label}”:` : whole;
  });
}
