// The engine's own thread only checks requests and hands them to worker threads, so it always answers.
import { resolve } from 'node:path';
import { writeAtomically } from '../network/write-atomically';
import type { AnyResult } from '../plan/result';
import { needsWarmUp } from '../plan/warm-up';
import { analysisCalls } from './analysis-calls';
import { checked, checkedAnyPlan, checkedSource } from './arguments';
import { readBasemap } from './basemap';
import { replyOf } from './failure';
import { runFileTask } from './file-task';
import { JobLane } from './lane';
import { NetworkStore } from './network-store';
import { packagePath } from './package-path';
import { projectCalls } from './projects/project-calls';
import { callsOver, type EngineCalls, type Lane, type Link, type WindowCalls } from './protocol';
import { reportJob } from './report-job';
import { savePlan } from './save-plan';
import { solveUntilCancelled } from './solve-request';

const REDRAW =
  "The network's files have changed, and this route follows the new ones. Open it again to redraw the map.";

/** What a host tells the engine when it starts it. */
export interface Launch {
  /** The project, plan or network to open first. */
  file?: string;
  /** The folder in which the host keeps its copies of the planner's files, if it does. */
  uploads?: string;
  /** The folder of recent projects and unsaved work, in place of the user's own. */
  home?: string;
}

/** Serves one window until its link closes. Windows share nothing, so none can cancel or delay another's work. */
export function serveEngine(link: Link, launch: Launch): void {
  const tell = <Name extends keyof WindowCalls>(method: Name, ...args: Parameters<WindowCalls[Name]>): void =>
    void window.$callRaw({ method, args, event: true }).catch(() => {});
  const networks = new NetworkStore((stage, share) => tell('importProgress', stage, share));
  const lanes: Record<Lane, JobLane> = {
    import: new JobLane(),
    solve: new JobLane(),
    report: new JobLane(),
    curve: new JobLane(),
    stress: new JobLane(),
    match: new JobLane(),
    batch: new JobLane(),
    goals: new JobLane(),
  };
  /** A search that a time limit stopped may end elsewhere the next time, and a report must be of the answer on screen. */
  let shown: { plan: string; stamp?: string; answer?: AnyResult } | undefined;
  let drawn: { key: string; stamp: string } | undefined;

  async function inspectorFor(context: unknown) {
    const checkedContext = checked('context', context);
    const { inspector } = await networks.get(checkedSource(checkedContext.network));
    return { inspector, context: checkedContext };
  }

  const calls: EngineCalls = {
    ...projectCalls(link, launch.uploads, launch.home),
    ...analysisCalls(
      networks,
      lanes,
      (answered, total) => tell('batchProgress', answered, total),
      (request, draft) => tell('curveProgress', request, draft),
    ),

    previewNetwork: (source) =>
      replyOf(() => lanes.import.run((signal) => runFileTask('preview', checkedSource(source), { signal }))),

    openNetwork: (given) =>
      replyOf(() =>
        lanes.import.run(async (signal) => {
          const source = checkedSource(given);
          const { key, stamp, network, solver, inspector } = await networks.get(source, signal);
          if (needsWarmUp(network)) solver.run('warmUpMap', undefined).catch(() => {});
          const overview = await inspector.run('overview', undefined, { signal });
          drawn = { key, stamp };
          return { source, ...overview };
        }),
      ),

    saveNetwork: (source, path) =>
      replyOf(async () => {
        const file = resolve(checked('file', path));
        const { network } = await networks.get(checkedSource(source));
        await runFileTask('save', { network, file });
        return null;
      }),

    readPlan: (file) => replyOf(() => runFileTask('readPlan', resolve(checked('file', file)))),

    savePlan: (plan, file) =>
      replyOf(async () => {
        await savePlan(checkedAnyPlan(plan), resolve(checked('file', file)), launch.uploads);
        return null;
      }),

    startingPoint: () => replyOf(() => runFileTask('startingPoint', launch.file ?? examplePath())),

    demo: (kind) => replyOf(() => runFileTask('startingPoint', examplePath(checked('kind', kind)))),

    withRows: (given) =>
      replyOf(async () => {
        const plan = checked('kindPlan', given);
        return (await networks.get(checkedSource(plan.network))).inspector.run('withRows', plan);
      }),

    readBasemap: (file, offset, length) =>
      replyOf(() => readBasemap(resolve(checked('file', file)), checked('offset', offset), checked('length', length))),

    solve: (given, request) =>
      replyOf(() =>
        lanes.solve.run(async (signal) => {
          checked('request', request);
          const plan = checkedAnyPlan(given);
          // A solve that is replaced ends later, and must not pass for the one on screen.
          const own = (shown = { plan: JSON.stringify(plan) });
          const loading = networks.get(checkedSource(plan.network), signal);
          const result = await solveUntilCancelled(plan, loading, signal, (at) => tell('solveProgress', request, at));
          const used = await loading.catch(() => undefined);
          // A route's search that had to be ended gives no places, and a report needs them.
          if ('kind' in result || result.places.length > 0) Object.assign(own, { stamp: used?.stamp, answer: result });
          const needsRedraw = used && used.key === drawn?.key && used.stamp !== drawn.stamp;
          return needsRedraw ? { ...result, warnings: [...result.warnings, REDRAW] } : result;
        }),
      ),

    writeReport: (plan, file, options) =>
      replyOf(() =>
        lanes.report.run(async (signal) => {
          const job = await reportJob(checkedAnyPlan(plan), file, options);
          const loaded = await networks.get(checkedSource(job.plan.network), signal);
          if (shown?.plan === JSON.stringify(job.plan) && shown.stamp === loaded.stamp) job.answer = shown.answer;
          // A thread of its own, which cancelling simply ends. It writes nothing, so it leaves nothing behind.
          const thread = loaded.newThread();
          const { content, warnings } = await thread.run('report', job, { signal }).finally(() => thread.close());
          await writeAtomically(job.file, content);
          return { warnings };
        }),
      ),

    cancel: (lane) =>
      replyOf(() => {
        lanes[checked('lane', lane)].cancel();
        return null;
      }),

    describeRoad: (given, point) =>
      replyOf(async () => {
        const { inspector, context } = await inspectorFor(given);
        return inspector.run('describeRoad', { context, point: checked('point', point) });
      }),

    roadLayer: (given, layer) =>
      replyOf(async () => {
        const { inspector, context } = await inspectorFor(given);
        return inspector.run('roadLayer', { context, layer: checked('layer', layer) });
      }),
  };

  const window = callsOver<WindowCalls, EngineCalls>(link, calls);
  link.onClose(() => {
    for (const lane of Object.values(lanes)) lane.cancel();
    networks.close();
  });
}

function examplePath(kind?: string | null): string {
  return packagePath(`resources/examples/gothenburg${kind ? `-${kind}` : ''}.json`);
}
