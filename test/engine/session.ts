import { vi } from 'vitest';
import type { Link } from '../../src/engine/protocol';
import { connectEngine } from '../../src/ui/connection/connect';
import { socketTo } from './socket';

/** A window's connection to the built engine, without a browser. */
export function openSession({ url }: { url: string }) {
  return sessionOver(() => socketTo(url));
}

export async function sessionOver(openLink: () => Promise<Link>) {
  const heard = {
    importProgress: vi.fn(),
    solveProgress: vi.fn(),
    curveProgress: vi.fn(),
    batchProgress: vi.fn(),
    engineRestarted: vi.fn(),
    connectionLost: vi.fn(),
  };
  return { engine: await connectEngine(openLink, heard), heard };
}

/** A square grid with roads to the east and south. */
export function gridTable(size = 40) {
  let seed = 1;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) % 1000;
  const rows = ['from,to,time,delay'];
  for (let node = 0; node < size * size; node++) {
    const next = [(node + 1) % size && node + 1, node + size].filter((head) => head && head < size * size);
    for (const head of next) rows.push(`${node},${head},${1000 + (random() % 50)},${random()}`);
  }
  return rows.join('\n');
}

/** Finds a route at once, but would take years to list every path of the grid. */
export function endlessPlan(file: string) {
  return {
    network: { file },
    from: '0',
    to: '1599',
    minimize: { of: 'time', deviation: 'delay', budget: 5 },
    method: 'path-enumeration' as const,
    timeLimit: 600,
  };
}
