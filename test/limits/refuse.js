// Has the built library read one file in a process of its own, and prints the refusal with what it cost.
import { inspect, solveAll } from '../../out/main/index.js';

const [file] = process.argv.slice(2);
const message = /plan\.json|\.hedgeway$/.test(file)
  ? (await solveAll([file]).next()).value.reason
  : await inspect(file).then(
      () => 'It was read.',
      (error) => `${error.constructor.name}: ${error.message}`,
    );
const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
console.log(JSON.stringify({ message, megabytes: maxRSS / 1024, seconds: (userCPUTime + systemCPUTime) / 1e6 }));
