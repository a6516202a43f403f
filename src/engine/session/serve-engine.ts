// The engine's own thread only checks requests and hands them to worker threads, so it always answers.
import { checked } from '../arguments';
import { replyOf } from '../failure';
import { projectCalls } from '../projects/project-calls';
import { callsOver, type EngineCalls, type Link, type WindowCalls } from '../protocol';
import { analysisCalls } from './analysis-calls';
import { Lanes } from './lanes';
import { networkCalls } from './network-calls';
import { NetworkStore } from './network-store';
import { planCalls } from './plan-calls';
import type { Session } from './session';
import { solveCalls } from './solve-calls';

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
export function serveEngine(link: Link, { file, uploads, home }: Launch): void {
  const tell: Session['tell'] = (method, ...args) =>
    void window.$callRaw({ method, args, event: true }).catch(() => {});
  const networks = new NetworkStore((stage, share) => tell('importProgress', stage, share));
  const lanes = new Lanes();
  const session: Session = { networks, lanes, tell };

  const window = callsOver<WindowCalls, EngineCalls>(link, {
    ...networkCalls(session),
    ...planCalls(session, file, uploads),
    ...solveCalls(session),
    ...analysisCalls(session),
    ...projectCalls(link, uploads, home),
    cancel: (lane) =>
      replyOf(() => {
        lanes.cancel(checked('lane', lane));
        return null;
      }),
  });

  link.onClose(() => {
    lanes.close();
    networks.close();
  });
}
