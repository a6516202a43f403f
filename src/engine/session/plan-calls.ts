import { checked, checkedAnyPlan, checkedPath, checkedSource } from '../arguments';
import { replyOf } from '../failure';
import { savePlan } from '../files/save-plan';
import { packagePath } from '../package-path';
import type { PlanCalls } from '../protocol';
import { runFileTask } from '../threads/file-task';
import type { Session } from './session';

export function planCalls({ networks }: Session, firstFile = examplePath(), uploads?: string): PlanCalls {
  return {
    readPlan: (file) => replyOf(() => runFileTask('readPlan', checkedPath(file))),

    savePlan: (plan, file) =>
      replyOf(async () => {
        await savePlan(checkedAnyPlan(plan), checkedPath(file), uploads);
        return null;
      }),

    startingPoint: () => replyOf(() => runFileTask('startingPoint', firstFile)),

    demo: (kind) => replyOf(() => runFileTask('startingPoint', examplePath(checked('kind', kind)))),

    withRows: (given) =>
      replyOf(async () => {
        const plan = checked('kindPlan', given);
        return (await networks.get(checkedSource(plan.network))).inspector.run('withRows', plan);
      }),
  };
}

function examplePath(kind?: string | null): string {
  return packagePath(`resources/examples/gothenburg${kind ? `-${kind}` : ''}.json`);
}
