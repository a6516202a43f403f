import type { RoadRules } from './road-rules';
import { OPEN, rulingOf, type Ruling } from './ruling';
import { TurnTable } from './turns';

/**
 * Rules without a clock, which are safe at every moment of the first `minutes` after departure: a ban that holds at
 * any of them becomes permanent, and the others are dropped.
 */
export function rulesThroughout(rules: RoadRules, minutes: number): RoadRules {
  const settle = (ruling: Ruling): Ruling => {
    if (ruling.access === OPEN) return ruling;
    const met = ruling.bans.filter(({ start, end }) => start <= minutes && end > 0);
    return rulingOf(
      met.map((ban) => ({ ...ban, start: 0, end: Infinity })),
      ruling.notes,
    );
  };
  const through = (arc: number): Ruling => settle(rules.through(arc));
  const turns = rules.turns.all.map((turn) => ({ ...turn, ruling: settle(turn.ruling) }));
  return {
    access: rules.access.map((level, arc) => (level === OPEN ? OPEN : through(arc).access)),
    turns: new TurnTable(turns.filter(({ ruling }) => ruling.access !== OPEN)),
    restricts: rules.restricts,
    along: (arc) => settle(rules.along(arc)),
    atEnd: (arc) => settle(rules.atEnd(arc)),
    through,
  };
}
