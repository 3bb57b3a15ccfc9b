import { demand } from '../checks/definitions.ts';
import type { Parts } from '../ecs/parts.ts';
import { hashWorld } from '../state/hash.ts';
import { drawChangedState } from './debug.ts';

export function step(parts: Parts, dt: number): void {
  demand(typeof dt === 'number' && dt >= 0 && dt < Infinity, 'step', dt, 'the time in seconds, 0 or more');
  parts.demandIdle('step');
  const { beforeStep, afterStep, stepWatchers, entities } = parts;
  parts.outside.settle();
  parts.activity = 'step';
  parts.dt = dt;
  parts.schedule.position = -1;
  entities.hold();
  try {
    for (let i = 0; i < beforeStep.length; i++) beforeStep[i]();
    parts.schedule.beforeSystems();
    parts.schedule.runAll(false, parts.scaleTime === null ? dt : parts.scaleTime(dt));
  } finally {
    entities.release();
    parts.activity = null;
    for (let i = 0; i < afterStep.length; i++) afterStep[i]();
    for (let i = 0; i < stepWatchers.length; i++) stepWatchers[i]();
  }
}

export function draw(parts: Parts, alpha: number): void {
  demand(typeof alpha === 'number' && alpha >= 0 && alpha <= 1, 'draw', alpha, 'an alpha from 0 to 1');
  parts.demandIdle('draw');
  parts.outside.settle();
  const before = parts.options.debug && hashWorld(parts);
  parts.activity = 'draw';
  try {
    parts.drawList.clear();
    parts.schedule.runAll(true, alpha);
  } finally {
    parts.activity = null;
  }
  if (before && before !== hashWorld(parts)) throw drawChangedState();
}
