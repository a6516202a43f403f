// Loaded ahead of a program, this prints how it ended and what it cost as its last line.
import { writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

process.on('exit', (code) => {
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  const usage = { code, megabytes: maxRSS / 1024, seconds: (userCPUTime + systemCPUTime) / 1e6 };
  if (isMainThread) writeSync(1, `\n${JSON.stringify(usage)}\n`);
});
