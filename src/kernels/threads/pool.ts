import { AbleError } from '../../checks/errors.ts';
import type { Arena } from '../../ecs/memory/arena.ts';
import { BLOCK_COUNT, CHUNK_BLOCKS, CONTROL_LENGTH, PENDING, READY, TICKET } from './protocol.ts';
import { canSleep, startWorker, type Thread } from './start-worker.ts';

export type RunBlocks = (firstBlock: number, endBlock: number) => void;

/** Small enough that a thread which falls behind holds up little. A ticket has room for 255. */
const CHUNKS = 64;
/** A chunk takes far less than this many milliseconds, so a worker that holds one for as long is dead. */
const PATIENCE = 5000;
/** About as long as a chunk takes. Sleeping at once would cost more than the wait. */
const SPINS = 20_000;

/**
 * The workers of one world. Every thread, the caller too, takes chunks of a job until none is left, so a worker that is
 * slow to wake, or has not started, delays nothing. No two chunks share an entity, so the split cannot change a result.
 */
export class ThreadPool {
  /** A worker died while idle, and the next run will say so. */
  died = false;
  private readonly arena: Arena;
  private readonly threads: { running: number };
  private readonly control: Int32Array;
  private readonly maySleep = canSleep();
  private workers: Thread[] = [];
  private kernelCount = 0;

  constructor(arena: Arena, threads: { readonly wanted: number; running: number }) {
    this.arena = arena;
    this.threads = threads;
    this.control = arena.allocate(Int32Array, CONTROL_LENGTH);
    for (let i = 1; i < threads.wanted; i++) {
      const worker = startWorker(
        () => this.#countReady(),
        () => this.#noteDeath(),
      );
      if (worker !== null) this.workers.push(worker);
    }
  }

  /** Sends a kernel to the workers, and returns its number. */
  share(module: WebAssembly.Module): number {
    const { control, workers } = this;
    try {
      for (const worker of workers) worker.postMessage([module, this.arena.memory, control]);
    } catch {
      this.stop();
    }
    // Where it is allowed, wait for the workers to start, so that `world.threads` is settled from the first step.
    while (this.maySleep && this.kernelCount === 0) {
      const ready = Atomics.load(control, READY);
      if (ready >= this.workers.length || Atomics.wait(control, READY, ready, PATIENCE) === 'timed-out') break;
    }
    this.#countReady();
    return this.kernelCount++;
  }

  /** Runs the first `blockCount` blocks of ids on all threads. */
  run(kernel: number, run: RunBlocks, blockCount: number): void {
    if (this.died) this.#report();
    this.#countReady();
    if (this.threads.running === 1) return run(0, blockCount);

    const { control } = this;
    const chunkBlocks = Math.ceil(blockCount / CHUNKS);
    const chunks = Math.ceil(blockCount / chunkBlocks);
    control[CHUNK_BLOCKS] = chunkBlocks;
    control[BLOCK_COUNT] = blockCount;
    control[PENDING] = chunks;
    Atomics.store(control, TICKET, (kernel << 8) | chunks);
    Atomics.notify(control, TICKET);
    for (let ticket; (ticket = Atomics.load(control, TICKET)) & 255;) {
      if (Atomics.compareExchange(control, TICKET, ticket, ticket - 1) !== ticket) continue;
      const end = (ticket & 255) * chunkBlocks;
      run(end - chunkBlocks, Math.min(end, blockCount));
      Atomics.sub(control, PENDING, 1);
    }
    this.#awaitChunks();
  }

  stop(): void {
    Atomics.store(this.control, TICKET, -1);
    Atomics.notify(this.control, TICKET);
    for (const worker of this.workers) worker.terminate();
    this.workers = [];
    this.threads.running = 1;
  }

  #awaitChunks(): void {
    const { control } = this;
    // Counting the ticks of the clock that we see, and not the time between them, lets a machine sleep meanwhile.
    for (let round = 0, ticks = 0, last = 0; ticks < PATIENCE; round++) {
      let pending = 0;
      for (let spin = 0; spin < SPINS; spin++) if ((pending = Atomics.load(control, PENDING)) === 0) return;
      if (this.maySleep) {
        if (Atomics.wait(control, PENDING, pending, 50) === 'timed-out') ticks += 50;
      } else if (round > 100 && last !== (last = Date.now())) ticks++;
    }
    this.stop();
    this.#report();
  }

  #countReady(): void {
    this.threads.running = 1 + Math.min(Atomics.load(this.control, READY), this.workers.length);
  }

  #noteDeath(): void {
    if (this.workers.length === 0) return;
    // Workers that never started are no fault: the world simply has one thread.
    this.died = Atomics.load(this.control, READY) > 0;
    this.stop();
  }

  #report(): never {
    this.died = false;
    throw new AbleError(
      'WORKER_DIED',
      'Cannot finish a kernel: a worker died, so some entities missed this step. The world goes on with one thread.',
    );
  }
}
