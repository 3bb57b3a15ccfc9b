import { inspectFile } from 'able-ecs/formats';

/** Summarises files in memory; the browser test calls it in a page. */
export async function inspectAll(files, paths) {
  const read = (path) => new TextEncoder().encode(files[path]).buffer;
  return Promise.all(paths.map((path) => inspectFile(path, read).catch((error) => error.code)));
}

/** The same, in a worker that runs this module. */
export function inspectInWorker(files, paths) {
  const worker = new Worker(import.meta.url, { type: 'module' });
  worker.postMessage([files, paths]);
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message));
  });
}

if ('WorkerGlobalScope' in globalThis) {
  self.onmessage = async ({ data: [files, paths] }) => self.postMessage(await inspectAll(files, paths));
}
