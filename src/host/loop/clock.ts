import { demand } from '../../checks/definitions.ts';

/** Where a game gets its frames and its time. */
export interface Clock {
  /** Seconds since some fixed moment. */
  now(): number;
  /** Calls `frame` with its time in seconds, once a frame, until the returned function is called. */
  start(frame: (time: number) => void): () => void;
}

/** A clock that moves only when it is told to. */
export interface ManualClock extends Clock {
  /** Lets time pass, then runs one frame. Called during a frame, it only lets time pass, as a slow system does. */
  advance(seconds: number): void;
}

/** A clock for tests. */
export function createManualClock(): ManualClock {
  const frames = new Set<(time: number) => void>();
  let time = 0;
  let isInFrame = false;
  return {
    now: () => time,
    start(frame) {
      frames.add(frame);
      return () => void frames.delete(frame);
    },
    advance(seconds) {
      demand(Number.isFinite(seconds) && seconds >= 0, 'advance a clock', seconds, 'the time in seconds, 0 or more');
      time += seconds;
      if (isInFrame) return;
      isInFrame = true;
      try {
        for (const frame of frames) frame(time);
      } finally {
        isInFrame = false;
      }
    },
  };
}

/** Follows the display where there is one, and a timer elsewhere. */
export function createRealClock(): Clock {
  const now = (): number => performance.now() / 1000;
  return {
    now,
    start(frame) {
      if (typeof requestAnimationFrame !== 'function') {
        const timer = setInterval(() => frame(now()), 1000 / 60);
        return () => clearInterval(timer);
      }
      let request = requestAnimationFrame(function tick(milliseconds) {
        request = requestAnimationFrame(tick);
        frame(milliseconds / 1000);
      });
      return () => cancelAnimationFrame(request);
    },
  };
}
