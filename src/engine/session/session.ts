import type { WindowCalls } from '../protocol';
import type { Lanes } from './lanes';
import type { NetworkStore } from './network-store';

/** What the calls of one window share. */
export interface Session {
  networks: NetworkStore;
  lanes: Lanes;
  /** Sends news to the window, and waits for no answer. */
  tell<Name extends keyof WindowCalls>(method: Name, ...args: Parameters<WindowCalls[Name]>): void;
}
