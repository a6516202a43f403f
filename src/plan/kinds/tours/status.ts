import { counted } from '../../../import/text/wording';
import type { KindStatus } from '../statuses';
import type { ToursResult } from './result';

/** Tours have a stage before their search, and a best plan that leaves stops out is no plain success. */
export function toursStatus({ status, value, unserved, legsDone }: ToursResult, usual: KindStatus): KindStatus {
  if (legsDone !== undefined) return { ...usual, title: 'No plan yet' };
  if (unserved.length === 0 || value === null) return usual;
  const proof = status === 'optimal' ? 'proven' : 'not proven';
  return { tone: 'warning', title: `${counted(unserved.length, 'stop')} not served; ${proof} best` };
}
