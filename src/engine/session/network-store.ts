import type { NetworkSource } from '../../import/source';
import { Cancelled, unlessCancelled } from '../failure';
import { sourceKey, sourceStamp } from '../files/source-files';
import type { WindowCalls } from '../protocol';
import { runFileTask } from '../threads/file-task';
import { LoadedNetwork } from './loaded-network';

/** The one on screen and the one before it, which calls that were already on their way may still name. */
const KEPT_NETWORKS = 2;
/** An import that nobody awaits lives this long, so that the request which replaced its caller can take it over. */
const ABANDONED_MS = 200;

interface Import {
  loaded: Promise<LoadedNetwork>;
  controller: AbortController;
  waiters: number;
}

/** One window's networks, by source. A network is imported once, and again only when its files change. */
export class NetworkStore {
  /** The most recently used is last. */
  private readonly loaded = new Map<string, LoadedNetwork>();
  private readonly imports = new Map<string, Import>();
  private drawn?: Pick<LoadedNetwork, 'key' | 'stamp'>;
  private closed = false;

  constructor(private readonly onProgress: WindowCalls['importProgress']) {}

  async get(source: NetworkSource, signal = new AbortController().signal): Promise<LoadedNetwork> {
    const key = sourceKey(source);
    const stamp = await sourceStamp(source);
    if (this.closed || signal.aborted) throw new Cancelled();
    const known = this.loaded.get(key);
    if (known?.stamp === stamp) return this.keep(known);

    const running = this.imports.get(key + stamp);
    const shared = running && !running.controller.signal.aborted ? running : this.startImport(source, key, stamp);
    shared.waiters++;
    try {
      return await unlessCancelled(shared.loaded, signal);
    } finally {
      shared.waiters--;
      if (signal.aborted) setTimeout(() => shared.waiters === 0 && shared.controller.abort(), ABANDONED_MS);
    }
  }

  markDrawn({ key, stamp }: LoadedNetwork): void {
    this.drawn = { key, stamp };
  }

  /** True if the window shows this source as it was before its files changed. */
  needsRedraw({ key, stamp }: LoadedNetwork): boolean {
    return key === this.drawn?.key && stamp !== this.drawn.stamp;
  }

  close(): void {
    this.closed = true;
    for (const { controller } of this.imports.values()) controller.abort();
    for (const key of this.loaded.keys()) this.release(key);
  }

  private startImport(source: NetworkSource, key: string, stamp: string): Import {
    const controller = new AbortController();
    const onProgress = ([stage, share]: [string, number?]): unknown => started.waiters && this.onProgress(stage, share);
    const loaded = runFileTask('load', source, { signal: controller.signal, onProgress })
      .then((network) => {
        // A cancelled import must not push out the network that is on screen.
        if (this.closed || started.waiters === 0) throw new Cancelled();
        this.release(key);
        return this.keep(new LoadedNetwork(network, key, stamp));
      })
      .finally(() => this.imports.get(key + stamp) === started && this.imports.delete(key + stamp));
    const started: Import = { loaded, controller, waiters: 0 };
    this.imports.set(key + stamp, started);
    return started;
  }

  private keep(network: LoadedNetwork): LoadedNetwork {
    this.loaded.delete(network.key);
    this.loaded.set(network.key, network);
    for (const key of [...this.loaded.keys()].slice(0, -KEPT_NETWORKS)) this.release(key);
    return network;
  }

  private release(key: string): void {
    this.loaded.get(key)?.close();
    this.loaded.delete(key);
  }
}
