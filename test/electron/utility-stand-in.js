// Gives a child process the `process.parentPort` of a utility process. Electron's ports wrap each message in an
// event, and hold messages back until `start` is called.
import { EventEmitter } from 'node:events';
import { pathToFileURL } from 'node:url';

const ports = new Map();

function openPort(id) {
  let start;
  const started = new Promise((resolve) => (start = resolve));
  const port = Object.assign(new EventEmitter(), {
    start,
    postMessage: (data) => process.send({ id, data }, () => {}),
  });
  ports.set(id, { port, started });
  process.parentPort.emit('message', { data: null, ports: [port] });
}

// Chromium ends a utility process whose main process has gone, and runs none of its code.
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
process.parentPort = new EventEmitter();
process.argv.splice(1, 1);
await import(pathToFileURL(process.argv[1]).href);
process.on('message', ({ id, event, data }) => {
  if (event === 'open') return openPort(id);
  const { port, started } = ports.get(id);
  void started.then(() => port.emit(event, { data, ports: [] }));
});
