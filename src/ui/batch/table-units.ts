import { sentenceIn, shownUnit, type TripBatch, type UnitSystem } from '../../engine/protocol';

const UNIT = / \(([^()]+)\)$/;
/** The columns that the engine words. Other text is the planner's own. */
export const SENTENCES = ['The nominal route', 'Message', 'Warnings'];

export function batchIn(system: UnitSystem, batch: TripBatch): TripBatch {
  if (system === 'metric') return batch;
  const { table, outcomes } = batch;
  const units = table.columns.map(({ heading }) => shownUnit(UNIT.exec(heading)?.[1] ?? '', system));
  const columns = table.columns.map((column, at) => ({
    ...column,
    heading: column.heading.replace(UNIT, ` (${units[at].unit})`),
  }));
  const rows = table.rows.map((row) =>
    row.map((cell, at) => {
      if (typeof cell === 'number') return cell * units[at].factor;
      return cell && SENTENCES.includes(columns[at].heading) ? sentenceIn(system, cell) : cell;
    }),
  );
  return {
    ...batch,
    table: { ...table, columns, rows },
    outcomes: outcomes.map((outcome) => ({ ...outcome, message: sentenceIn(system, outcome.message) })),
  };
}
