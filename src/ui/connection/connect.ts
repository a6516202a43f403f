import {
  callsOver,
  type EngineCalls,
  type Link,
  type Platform,
  type Reply,
  type WindowCalls,
} from '../../engine/protocol';
import { browserPlatform, openSocket } from './browser';
import { desktopPlatform, portOpener } from './desktop';

export interface ConnectionHandlers extends WindowCalls {
  /** The engine died and a new one is answering. It loads networks again as calls name them. */
  engineRestarted(): void;
  /** The host itself is gone, so every call will fail. */
  connectionLost(): void;
}

const ENGINE_STOPPED = 'The engine stopped before it could answer.';
const HOST_GONE = 'The connection to Hedgeway is lost. Start it again.';

/** Connects the window to its host. Rejects if there is none to reach. */
export async function connect(handlers: ConnectionHandlers): Promise<{ engine: EngineCalls; platform: Platform }> {
  const bridge = window.hedgeway;
  const engine = await connectEngine(bridge ? portOpener(bridge) : openSocket, handlers);
  return { engine, platform: bridge ? desktopPlatform(bridge) : browserPlatform() };
}

/** Engine calls that outlive any one link: they never reject, and those made during a restart wait for it. */
export async function connectEngine(openLink: () => Promise<Link>, handlers: ConnectionHandlers): Promise<EngineCalls> {
  const windowCalls: WindowCalls = {
    importProgress: (stage, share) => handlers.importProgress(stage, share ?? undefined),
    solveProgress: (request, progress) => handlers.solveProgress(request, progress),
    curveProgress: (request, draft) => handlers.curveProgress(request, draft),
    batchProgress: (answered, total) => handlers.batchProgress(answered, total),
  };

  async function openSession() {
    const link = await openLink().catch((cause) => Promise.reject(new Error(HOST_GONE, { cause })));
    link.onClose(() => {
      session = openSession();
      session.then(
        () => handlers.engineRestarted(),
        () => handlers.connectionLost(),
      );
    });
    return callsOver<EngineCalls, WindowCalls>(link, windowCalls);
  }

  let session = openSession();
  await session;

  function forward<Name extends keyof EngineCalls>(method: Name): EngineCalls[Name] {
    const failed = (message: string): Reply<never> => ({ ok: false, failure: { kind: 'engine', message } });
    const call = (...args: unknown[]): Promise<unknown> =>
      session.then(
        (calls) => calls.$callRaw({ method, args }).catch(() => failed(ENGINE_STOPPED)),
        () => failed(HOST_GONE),
      );
    return call as EngineCalls[Name];
  }

  return {
    previewNetwork: forward('previewNetwork'),
    openNetwork: forward('openNetwork'),
    saveNetwork: forward('saveNetwork'),
    readPlan: forward('readPlan'),
    savePlan: forward('savePlan'),
    startingPoint: forward('startingPoint'),
    demo: forward('demo'),
    withRows: forward('withRows'),
    readBasemap: forward('readBasemap'),
    openProject: forward('openProject'),
    relinkProject: forward('relinkProject'),
    saveProject: forward('saveProject'),
    recentProjects: forward('recentProjects'),
    forgetProject: forward('forgetProject'),
    autosave: forward('autosave'),
    discardAutosave: forward('discardAutosave'),
    recoveries: forward('recoveries'),
    solve: forward('solve'),
    writeReport: forward('writeReport'),
    cancel: forward('cancel'),
    describeRoad: forward('describeRoad'),
    roadLayer: forward('roadLayer'),
    budgetCurve: forward('budgetCurve'),
    stressTest: forward('stressTest'),
    solveEach: forward('solveEach'),
    matchRoutes: forward('matchRoutes'),
    solveTrips: forward('solveTrips'),
    saveTable: forward('saveTable'),
  };
}
