import { counted } from '../../../import/text/wording';
import { amountInWords, listInWords, someInWords } from '../../display/wording';
import type { Design, DesignPlace, DesignResult } from './result';

const MOST_NAMED = 4;
const amount = (value: number): string => amountInWords(value, '', 4);

/** What to do, and what it gains over each of the simpler designs. */
export function summaryOf(
  design: Design,
  { sites, nominal, unbanned }: Pick<DesignResult, 'sites' | 'nominal' | 'unbanned'>,
): string {
  const names = [...new Set(design.routes.map(({ site }) => site))]
    .sort((a, b) => a - b)
    .map((site) => sites[site].name);
  const opened = names.length > MOST_NAMED ? counted(names.length, 'site') : listInWords(names);
  const banned = design.bans.length > 0 ? counted(design.bans.length, 'road') : 'no road';
  const excessOf = (other: Design | null): number => {
    const excess = (other?.value ?? 0) - design.value!;
    return excess > 1e-9 * design.value! ? excess : 0;
  };
  return [
    `Open ${opened} and ban ${banned}. Sites and risk then cost ${amount(design.value!)} at worst.`,
    excessOf(nominal) && `The design that ignores uncertainty can cost ${amount(excessOf(nominal))} more.`,
    excessOf(unbanned) && `The best sites without bans can cost ${amount(excessOf(unbanned))} more.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function tieWarnings({ ties, value, valueWithBadTies }: Design, shipments: DesignPlace[]): string[] {
  if (!(valueWithBadTies! > value!)) return [];
  const harmful = ties.some(({ extra }) => extra > 0) ? ties.filter(({ extra }) => extra > 0) : ties;
  return [
    `The design counts on carriers to take the planned one of equally cheap routes. If those of ` +
      `${someInWords(harmful.map(({ shipment }) => shipments[shipment].name))} do not, it can cost ` +
      `${amount(valueWithBadTies! - value!)} more. Forbidding ties gives the best design that leaves them no choice.`,
  ];
}
