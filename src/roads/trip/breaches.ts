import type { RoadRules } from '../rules/road-rules';
import { CLOSED, isPermanent, OPEN, restrictionsIn, STOPS_ONLY, type Ruling } from '../rules/ruling';

/** A restriction that a move breaks, and where: along the arc, at the turn into it, or at the node at its end. */
export interface Breach {
  restriction: string;
  at: 'turn' | 'road' | 'node';
}

/** What a truck breaks by its moves. A `history` is the arcs that it drove last, and `timed` counts bans at some hours. */
export class Breaches {
  /** `servesStop` tells the arcs on which the truck counts as destination traffic. */
  constructor(
    private readonly rules: RoadRules,
    private readonly servesStop: (arc: number) => boolean = () => false,
  ) {}

  /** By driving `arc` up to the share `end`. */
  of(history: readonly number[], arc: number, end: number, timed = false): Breach[] {
    const { rules } = this;
    const breaches: Breach[] = [];
    for (const turn of rules.turns.brokenBy(history, arc)) breaches.push(...under(turn.ruling, 'turn', false, timed));
    if (rules.access[arc] === OPEN) return breaches;
    const forStops = this.servesStop(arc);
    breaches.push(...under(rules.along(arc), 'road', forStops, timed));
    return end < 1 ? breaches : [...breaches, ...under(rules.atEnd(arc), 'node', forStops, timed)];
  }

  /** The same, but a restriction that runs over several roads counts only where the truck enters it. */
  entered(history: readonly number[], arc: number, end: number, timed = false): Breach[] {
    const breaches = this.of(history, arc, end, timed);
    if (breaches.length === 0 || history.length === 0) return breaches;
    const before = this.of([], history.at(-1)!, 1, timed);
    return breaches.filter(
      ({ restriction, at }) =>
        !before.some((other) => other.restriction === restriction && (at === 'road' || other.at === 'road')),
    );
  }
}

function under({ access, bans }: Ruling, at: Breach['at'], forStops: boolean, timed: boolean): Breach[] {
  if (bans.length === 0 || (!timed && access < (forStops ? CLOSED : STOPS_ONLY))) return [];
  const binding = bans.filter(({ exceptStops }) => !(exceptStops && (forStops || access === CLOSED)));
  const permanent = binding.filter(isPermanent);
  return restrictionsIn(permanent.length > 0 ? permanent : binding).map((restriction) => ({ restriction, at }));
}
