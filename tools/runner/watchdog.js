// A thread of the scene's process. It ends the process when the main thread is stuck, or when the parent is gone.
import { writeSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';

const INTERVAL_MS = 100;

/** @type {{ cells: Int32Array, parent: number, reportTo: number }} */
const { cells, parent, reportTo } = workerData;
/** @type {string[]} */
const activities = [];
let seenBeats = -1;
let stuckMs = 0;

parentPort?.on('message', (activity) => activities.push(activity));

function parentIsAlive() {
  try {
    return process.ppid === parent && process.kill(parent, 0);
  } catch {
    return false;
  }
}

// Counting ticks rather than reading a clock forgives a machine that was suspended.
setInterval(() => {
  const [beats, activity, limitMs] = cells;
  stuckMs = beats === seenBeats && limitMs > 0 ? stuckMs + INTERVAL_MS : 0;
  seenBeats = beats;
  if (stuckMs > limitMs) writeSync(reportTo, `${activities[activity]} did not finish within ${limitMs / 1000} s`);
  if (stuckMs > limitMs || !parentIsAlive()) process.kill(process.pid, 'SIGKILL');
}, INTERVAL_MS);
