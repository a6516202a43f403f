import type { WantedColumns } from '../../plan/compile/warm-up';
import { checked, checkedPath, checkedSource } from '../arguments';
import { replyOf } from '../failure';
import type { NetworkCalls } from '../protocol';
import { runFileTask } from '../threads/file-task';
import { readBasemap } from '../views/basemap';
import type { Session } from './session';

export function networkCalls({ networks, lanes }: Session): NetworkCalls {
  async function inspectorFor(given: unknown, wanted: WantedColumns) {
    const context = checked('context', given);
    const loaded = await networks.get(checkedSource(context.network));
    return { inspector: await loaded.inspectorWith(context, wanted), context };
  }

  return {
    previewNetwork: (source) =>
      lanes.run('import', (signal) => runFileTask('preview', checkedSource(source), { signal })),

    openNetwork: (given) =>
      lanes.run('import', async (signal) => {
        const source = checkedSource(given);
        const loaded = await networks.get(source, signal);
        loaded.warmUp();
        const overview = await loaded.inspector.run('overview', undefined, { signal });
        networks.markDrawn(loaded);
        return { source, ...overview };
      }),

    saveNetwork: (source, path) =>
      replyOf(async () => {
        const file = checkedPath(path);
        const { network } = await networks.get(checkedSource(source));
        await runFileTask('save', { network, file });
        return null;
      }),

    describeRoad: (given, point) =>
      replyOf(async () => {
        const { inspector, context } = await inspectorFor(given, 'all');
        return inspector.run('describeRoad', { context, point: checked('point', point) });
      }),

    roadLayer: (given, layer) =>
      replyOf(async () => {
        const name = checked('layer', layer);
        const { inspector, context } = await inspectorFor(given, name === 'closed' ? [] : [name]);
        return inspector.run('roadLayer', { context, layer: name });
      }),

    readBasemap: (file, offset, length) =>
      replyOf(() => readBasemap(checkedPath(file), checked('offset', offset), checked('length', length))),
  };
}
