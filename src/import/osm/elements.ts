import type { Tags } from '../../network/network';
import { MAX_RELATION_MEMBERS } from '../limits';
import { counted } from '../text/wording';

export const MEMBER_TYPES = ['node', 'way', 'relation'] as const;

export const TOO_MANY_MEMBERS = `a relation has more than the limit of ${counted(MAX_RELATION_MEMBERS, 'member')}`;

export interface Member {
  type: (typeof MEMBER_TYPES)[number];
  id: number;
  role: string;
}

/** Receives the elements of an OSM file in the file's order. An element without tags gets none. */
export interface OsmHandler {
  node(id: number, longitude: number, latitude: number, tags?: Tags): void;
  way(id: number, nodes: number[], tags?: Tags): void;
  relation(id: number, members: Member[], tags?: Tags): void;
  /** Asked now and then; true stops the reading. */
  hasEnough?(): boolean;
}

export interface OsmHeader {
  /** When the data was taken, as an ISO date. */
  date?: string;
}

export interface DecodeOptions {
  progress?: (share: number) => void;
  /** For XML, in place of the encoding that the file declares. */
  encoding?: string;
}

export type OsmDecoder = (path: string, handler: OsmHandler, options?: DecodeOptions) => Promise<OsmHeader>;

export function isOnEarth(longitude: number, latitude: number): boolean {
  return Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90;
}
