// The entry of the engine's utility process. Each message from the main process brings a port to one window.
import type { Link } from '../src/engine/protocol';
import { serveEngine } from '../src/engine/session/serve-engine';

process.parentPort.on('message', ({ ports: [port] }) => {
  const link: Link = {
    send: (bytes) => port.postMessage(bytes),
    onMessage: (listener) => port.on('message', ({ data }) => listener(data)),
    onClose: (listener) => port.once('close', listener),
    // The window hears of a lost engine from the main process, so a broken session has to end the whole process.
    close: () => process.exit(1),
  };
  serveEngine(link, { file: process.argv[2] });
  port.start();
});
