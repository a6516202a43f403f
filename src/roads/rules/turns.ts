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

/** A restriction, and how many of its arcs have been driven. */
interface Beginning {
  turn: Turn;
  driven: number;
}

const NONE: readonly Beginning[] = [];

/** Follows a truck through turn restrictions. A *history* is the arcs that it drove last, the latest at the end. */
export class TurnTable {
  /** Each beginning of a restriction, by its last arc, the longest first. */
  private readonly beginnings = new Map<number, Beginning[]>();

  constructor(readonly all: readonly Turn[]) {
    for (const turn of all) {
      for (let driven = 1; driven < turn.arcs.length; driven++) {
        const others = this.beginnings.get(turn.arcs[driven - 1]) ?? [];
        this.beginnings.set(
          turn.arcs[driven - 1],
          [...others, { turn, driven }].sort((a, b) => b.driven - a.driven),
        );
      }
    }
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
  private underWay(history: readonly number[]): readonly Beginning[] {
    const beginnings = history.length > 0 && this.beginnings.get(history[history.length - 1]);
    if (!beginnings) return NONE;
    return beginnings.filter(({ turn, driven }) =>
      turn.arcs.every((arc, i) => i >= driven || arc === history[history.length - driven + i]),
    );
  }
}
