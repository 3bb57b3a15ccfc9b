import { Time } from '../../components/time.ts';
import { Timer, TimerRang } from '../../components/timers.ts';
import { defineSystem, events } from '../../src/index.ts';

/** In seconds. Sixty steps of 1/60 add up to a second only within rounding. */
const SLACK = 1e-9;
const MAX_RINGS = 0x3fff_ffff;

/** Advances timers, and rings those that are due. What is left over counts towards the next ring. */
export const runTimers = defineSystem('runTimers', (world) => {
  const timers = world.query(Timer);
  const { seconds, repeat, name, realTime, elapsed, rang, finished, repeated } = world.store(Timer);
  const time = world.resource(Time);
  const rings = events(world, TimerRang);

  return (dt) => {
    const { ids, count } = timers;
    const { realDt } = time;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      const passed = realTime[id] ? realDt : +dt;
      rang[id] = 0;
      if (finished[id] || passed === 0) continue;
      if (repeated[id] < 0) {
        repeat[id] ||= -repeated[id];
        repeated[id] = 0;
      }
      elapsed[id] += passed;
      if (elapsed[id] + SLACK < seconds[id]) continue;

      const due = seconds[id] === 0 ? 1 : Math.floor((elapsed[id] + SLACK) / seconds[id]);
      rang[id] = Math.min(due, repeat[id] < 0 ? MAX_RINGS : repeat[id] + 1);
      finished[id] = repeat[id] >= 0 && rang[id] > repeat[id] ? 1 : 0;
      elapsed[id] = finished[id] || seconds[id] === 0 ? 0 : elapsed[id] - due * seconds[id];
      const used = Math.max(0, Math.min(repeat[id], rang[id]));
      repeat[id] -= used;
      repeated[id] = finished[id] ? 0 - repeated[id] - used : repeated[id] + used;
      const row = rings.send();
      rings.columns.entity.set(row, id);
      rings.columns.name[row] = name[id];
      rings.columns.times[row] = rang[id];
    }
  };
});
