import { tagsAt, type MapData, type Tags } from '../../network/network';
import { OPEN, type Ruling } from './ruling';
import { Signs } from './signs';
import { modesOf, type Traveller } from './traveller';

/** A turn restriction that binds this truck, at least at times. */
export interface Turn {
  /** From, any via arcs, to. */
  readonly arcs: readonly number[];
  /** A truck on the first arc must drive all the others. Otherwise it may not drive them all. */
  readonly only: boolean;
  readonly ruling: Ruling;
}

const NO_BAN = /^(none|no|give_way|stop|no_\w+_on_red)$/;

export function readTurns(map: MapData, traveller: Traveller): Turn[] {
  const { start, arcs, tags } = map.turnRestrictions;
  const rulings: Ruling[][] = [];
  return Array.from(tags).flatMap((tagSet, i) => {
    rulings[tagSet] ??= [false, true].map((only) => turnRuling(tagsAt(map, tagSet), traveller, only));
    const sequence = Array.from(arcs.subarray(start[i], start[i + 1]));
    return rulings[tagSet].flatMap((ruling, kind) =>
      ruling.access === OPEN ? [] : { arcs: sequence, only: kind === 1, ruling },
    );
  });
}

function turnRuling(tags: Tags, traveller: Traveller, only: boolean): Ruling {
  const signs = new Signs(tags, traveller);
  const modes = modesOf(traveller);
  const dangerous = traveller.loads.length > 0;
  const exempt = (tags.except ?? '')
    .toLowerCase()
    .split(/[;,]/)
    .map((mode) => mode.trim());
  const binds = (mode: string): boolean => modes.includes(mode) || (dangerous && mode === 'hazmat');
  const keys = exempt.some(binds) ? [] : [...modes.map((mode) => `restriction:${mode}`), 'restriction'];
  signs.apply(dangerous ? ['restriction:hazmat', ...keys] : keys, (value) => {
    if (NO_BAN.test(value) || value.startsWith('only_') !== only) return {};
    if (!/^(no|only)_/.test(value)) return { unreadable: true };
    return { restriction: `turn restriction: ${value.replace('u_turn', 'U-turn').replaceAll('_', ' ')}` };
  });
  return signs.ruling();
}

/** Follows a truck through turn restrictions. A *history* is the arcs that it drove last, the latest at the end. */
export class TurnTable {
  private readonly byFirstArc = new Map<number, Turn[]>();
  private readonly longest: number;

  constructor(readonly all: readonly Turn[]) {
    this.longest = all.reduce((most, { arcs }) => Math.max(most, arcs.length), 0);
    for (const turn of all) this.byFirstArc.set(turn.arcs[0], [...(this.byFirstArc.get(turn.arcs[0]) ?? []), turn]);
  }

  /** The restrictions that a truck breaks by driving `arc` next. */
  brokenBy(history: readonly number[], arc: number): Turn[] {
    const broken: Turn[] = [];
    for (const { turn, driven } of this.underWay(history)) {
      const follows = turn.arcs[driven] === arc;
      if (turn.only ? !follows : follows && driven === turn.arcs.length - 1) broken.push(turn);
    }
    return broken;
  }

  /** Whether a sign sends the truck along `arc`. */
  prescribes(history: readonly number[], arc: number): boolean {
    return this.underWay(history).some(({ turn, driven }) => turn.only && turn.arcs[driven] === arc);
  }

  /** The end of a history that some restriction still depends on. */
  relevantPart(history: readonly number[]): number[] {
    return history.slice(history.length - (this.underWay(history)[0]?.driven ?? 0));
  }

  /** Restrictions whose first arcs end the history, the longest match first. */
  private underWay(history: readonly number[]): { turn: Turn; driven: number }[] {
    const found: { turn: Turn; driven: number }[] = [];
    for (let from = Math.max(0, history.length - this.longest); from < history.length; from++) {
      if (!this.byFirstArc.has(history[from])) continue;
      const driven = history.length - from;
      for (const turn of this.byFirstArc.get(history[from])!) {
        if (driven < turn.arcs.length && history.slice(from).every((arc, i) => arc === turn.arcs[i])) {
          found.push({ turn, driven });
        }
      }
    }
    return found;
  }
}
