/** An interruption lasts longer than this many milliseconds, so shorter runs are not worth a system call. */
const SUSPECT_MS = 0.2;

const cpuMs = ({ userCPUTime, systemCPUTime }: NodeJS.ResourceUsage): number => (userCPUTime + systemCPUTime) / 1000;

/** Times runs by the clock, less the time for which the core was given to another process. */
export class Stopwatch {
  private started = performance.now();
  private checkedAt = performance.now();
  private usage = process.resourceUsage();

  /** Returns the milliseconds since the last check that were lost to other processes. Waiting by choice is no loss. */
  check(): number {
    const { usage: before, checkedAt } = this;
    const usage = (this.usage = process.resourceUsage());
    this.checkedAt = performance.now();
    const wasInterrupted = usage.involuntaryContextSwitches > before.involuntaryContextSwitches;
    const waited = usage.voluntaryContextSwitches > before.voluntaryContextSwitches;
    return wasInterrupted && !waited ? Math.max(0, this.checkedAt - checkedAt - (cpuMs(usage) - cpuMs(before))) : 0;
  }

  start(): void {
    this.started = performance.now();
  }

  /** Milliseconds since `start`. */
  stop(): number {
    const elapsed = performance.now() - this.started;
    if (elapsed < SUSPECT_MS) return elapsed;
    const lost = this.check();
    // A greater loss happened before this run.
    return lost < elapsed ? elapsed - lost : elapsed;
  }
}
