import { workerSource } from './protocol.ts';

/** What web workers and those of Node have in common. */
export interface Thread {
  postMessage(message: unknown): void;
  terminate(): unknown;
}

interface NodeThread extends Thread {
  on(event: string, listener: () => void): void;
  unref(): void;
}

interface NodeHost {
  readonly process?: {
    getBuiltinModule?(name: string): { Worker: new (source: string, options: object) => NodeThread };
  };
}

/** Asked for at run time: an import of a `node:` module would break browser bundles. */
function nodeThreads() {
  return (globalThis as unknown as NodeHost).process?.getBuiltinModule?.('node:worker_threads');
}

/** Whether this thread may sleep until a worker is done, which a page's main thread may not. */
export function canSleep(): boolean {
  return nodeThreads() !== undefined;
}

/** Null where no worker can share our memory. A content security policy refuses one later, through `onDeath`. */
export function startWorker(onReady: () => void, onDeath: () => void): Thread | null {
  try {
    const node = nodeThreads();
    if (node) {
      // The flags of this process, such as a loader or --input-type, are not for the worker.
      const worker = new node.Worker(workerSource(), { eval: true, execArgv: [], env: {} });
      worker.on('error', onDeath);
      worker.on('exit', onDeath);
      worker.unref();
      return worker;
    }
    if (!crossOriginIsolated) return null;
    const url = URL.createObjectURL(new Blob([workerSource()], { type: 'text/javascript' }));
    const worker = new Worker(url);
    URL.revokeObjectURL(url);
    worker.onmessage = onReady;
    worker.onerror = worker.onmessageerror = onDeath;
    return worker;
  } catch {
    return null;
  }
}
