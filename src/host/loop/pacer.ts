/** Rounding must not turn a frame of exactly one step into a frame of none. In steps. */
const SLACK = 1e-6;

/** Turns real time into a number of fixed steps. */
export class Pacer {
  /** Steps that are due, with the fraction of the next. */
  private owed = 0;
  private isWhole = true;

  /** How far the picture is from the state before the last step to the state after it. */
  get alpha(): number {
    return this.isWhole ? 1 : Math.min(1, Math.max(0, this.owed));
  }

  /** Adds time, measured in steps, and returns how many to run now. Any beyond `limit` are dropped. */
  advance(steps: number, limit: number): number {
    if (!(steps > 0)) return 0;
    this.owed += steps;
    const due = Math.floor(this.owed + SLACK);
    this.owed -= due;
    if (due > 0) this.isWhole = false;
    return Math.min(due, limit);
  }

  /** Shows the latest state as it is, until time brings another step. */
  settle(): void {
    this.isWhole = true;
  }
}
