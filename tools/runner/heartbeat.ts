import { Worker } from 'node:worker_threads';
import { WATCHDOG_DESCRIPTOR } from './protocol.ts';

const BEATS = 0;
const ACTIVITY = 1;
const LIMIT_MS = 2;

/** Tells the watchdog thread what this one is doing, so that a hang has a name. */
export class Heartbeat {
  private readonly cells = new Int32Array(new SharedArrayBuffer(12));
  private readonly watchdog: Worker;
  private activities = 0;

  constructor() {
    const workerData = { cells: this.cells, parent: process.ppid, reportTo: WATCHDOG_DESCRIPTOR };
    this.watchdog = new Worker(new URL('./watchdog.js', import.meta.url), { workerData, execArgv: [] });
    this.watchdog.unref();
  }

  /** Gives a number for `beat`. The description starts the sentence "… did not finish". */
  name(description: string): number {
    this.watchdog.postMessage(description);
    return this.activities++;
  }

  /** Starts an activity. Allocates nothing. */
  beat(activity: number): void {
    this.cells[BEATS]++;
    this.cells[ACTIVITY] = activity;
  }

  /** How long an activity may take from now on. 0 is for ever. */
  limit(seconds: number): void {
    this.cells[BEATS]++;
    this.cells[LIMIT_MS] = Math.ceil(seconds * 1000);
  }
}
