import { defineSystem } from 'able-ecs';
import { Time } from '../components.ts';
import { TIME_PERIOD } from '../rhythms.ts';

/** Wraps the time round, so that an f32 keeps it precise however long the scene runs. */
export const keepTime = defineSystem('keepTime', (world) => {
  const time = world.resource(Time);
  return (dt) => {
    time.now = (time.now + dt) % TIME_PERIOD;
    time.step = dt;
  };
});
