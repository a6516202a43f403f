import { basename } from 'node:path';
import { counted, quote } from '../../import/text/wording';
import { readTracks, type Track } from '../../import/tracks';
import { distanceOn } from '../../network/geometry';
import { InputError } from '../../network/input-error';
import type { Network } from '../../network/network';
import { distanceInWords } from '../../roads/trip/places';
import type { Piece } from '../references/legs';
import { MOST_REFERENCES, referenceOf, type Reference } from '../references/schema';
import { noiseOf, thinned, withoutSpikes } from './fixes';
import { NearbyRoads } from './nearby-roads';
import { Viterbi, type State } from './viterbi';

export interface Matches {
  references: Reference[];
  warnings: string[];
}

/** In kilometres. */
const LEAST_REACH = 0.04;
const GUESSED_STRIDE = 2;
/** More points in a row that fit nothing are a stretch off the network, not errors. */
const MOST_STRAYS = 2;

/** The routes of a GPX or GeoJSON file, as references for a plan. */
export async function matchFile(network: Network, path: string): Promise<Matches> {
  const file = basename(path);
  if (!network.about.geographic) {
    throw new InputError(`${network.about.file} has no longitudes and latitudes, so ${file} cannot be matched to it.`);
  }
  const tracks = await readTracks(path);
  if (tracks.length > MOST_REFERENCES) {
    throw new InputError(
      `${file} holds ${counted(tracks.length, 'route')}. A plan compares at most ${MOST_REFERENCES}.`,
    );
  }
  const matches = tracks.map((track) => matchTrack(network, track));
  const references = matches.flatMap(({ references }) => references);
  if (references.length > 0) return { references, warnings: matches.flatMap(({ warnings }) => warnings) };
  throw new InputError(`${file} follows no road of ${network.about.file}. Is it from another area?`);
}

export function matchTrack(network: Network, { name, points: recorded }: Track): Matches {
  const steady = withoutSpikes(network, recorded);
  const noise = noiseOf(network, steady);
  const points = thinned(network, steady, noise);
  const roads = new NearbyRoads(network, points);
  const viterbi = new Viterbi(roads, noise);

  const pieces: Piece[] = [];
  const unmatched: NonNullable<Reference['unmatched']> = [];
  let [strays, longestStride, matchedUpTo] = [recorded.length - steady.length, 0, 0];
  const candidatesAt = (at: number) => roads.candidatesFor(points[at], Math.max(LEAST_REACH, 4 * noise));
  const leaveOutUpTo = (at: number): void => {
    if (at > matchedUpTo) unmatched.push({ before: pieces.length, line: points.slice(matchedUpTo, at + 1) });
  };

  for (let first = 0, last = 0; first < points.length; first = ++last) {
    let states: State[] = viterbi.start(candidatesAt(first));
    if (states.length === 0) continue;
    for (let next = first + 1; next < points.length && next <= last + 1 + MOST_STRAYS; next++) {
      const stride = distanceOn(network, points[last], points[next]);
      const reached = viterbi.advance(states, candidatesAt(next), stride);
      if (reached.length === 0) continue;
      strays += next - last - 1;
      [states, last, longestStride] = [reached, next, Math.max(longestStride, stride)];
    }
    const found = viterbi.piecesTo(states);
    if (found.length === 0) continue;
    leaveOutUpTo(first);
    for (const piece of found) pieces.push(piece);
    matchedUpTo = last;
  }
  leaveOutUpTo(points.length - 1);

  if (pieces.length === 0) return { references: [], warnings: [`${quote(name)} follows no road, and was left out.`] };
  const warnings = [
    strays > 0 && `${quote(name)}: ${counted(strays, 'stray point')} had no say in the match.`,
    longestStride > GUESSED_STRIDE &&
      `${quote(name)} has points up to ${distanceInWords(1000 * longestStride)} apart. The likeliest way joins them.`,
  ];
  return {
    references: [{ ...referenceOf(name, pieces), ...(unmatched.length > 0 && { unmatched }) }],
    warnings: warnings.filter((warning) => warning !== false),
  };
}
