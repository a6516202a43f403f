import { packagePath } from '../package-path';
import type { FileTasks } from './file-worker';
import { TaskThread } from './task-thread';

/** Runs one task in a thread of its own. Ending the thread frees everything that the task parsed. */
export const runFileTask: TaskThread<FileTasks>['run'] = (name, input, options) => {
  const thread = new TaskThread<FileTasks>(packagePath('out/main/file-worker.js'));
  return thread.run(name, input, options).finally(() => void thread.close());
};
