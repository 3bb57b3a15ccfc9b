// The cells of the control block, which all threads share.

/** The kernel's number times 256, plus the number of chunks that nobody has taken. -1 tells workers to stop. */
export const TICKET = 0;
/** Chunks not yet finished. */
export const PENDING = 1;
export const CHUNK_BLOCKS = 2;
export const BLOCK_COUNT = 3;
/** Workers that have started. */
export const READY = 4;
export const CONTROL_LENGTH = 16;

/**
 * A worker's whole program, as text so that no bundler can lose or rewrite it. Each message brings one more kernel.
 * The worker then serves tickets until it meets a kernel that it lacks, whose message is by then in its queue.
 * It reads the job only after taking a chunk: until that chunk is done, the job cannot be replaced.
 */
export const workerSource = (): string => `
const port = globalThis.process?.getBuiltinModule('node:worker_threads').parentPort ?? self;
const kernels = [];
port.onmessage = ({ data: [module, memory, control] }) => {
  if (kernels.push(new WebAssembly.Instance(module, { world: { memory } }).exports.run) === 1) {
    Atomics.add(control, ${READY}, 1);
    Atomics.notify(control, ${READY});
    port.postMessage(0);
  }
  for (;;) {
    const ticket = Atomics.load(control, ${TICKET});
    const run = kernels[ticket >> 8];
    if (!run) return;
    if ((ticket & 255) === 0) Atomics.wait(control, ${TICKET}, ticket);
    else if (Atomics.compareExchange(control, ${TICKET}, ticket, ticket - 1) === ticket) {
      const end = (ticket & 255) * control[${CHUNK_BLOCKS}];
      run(end - control[${CHUNK_BLOCKS}], Math.min(end, control[${BLOCK_COUNT}]));
      if (Atomics.sub(control, ${PENDING}, 1) === 1) Atomics.notify(control, ${PENDING});
    }
  }
};`;
