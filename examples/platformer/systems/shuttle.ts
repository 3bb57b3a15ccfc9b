import { defineSimd, Velocity } from 'able-ecs';
import { Shuttle } from '../components.ts';

const TURN = 2 * Math.PI;

/** Moves by velocity, so that riders are carried. Each step covers exactly its part of the path, so nothing drifts. */
export const shuttle = defineSimd('shuttle', { path: Shuttle, velocity: Velocity }, ({ path, velocity }, { dt }) => {
  const phase = path.phase + dt / path.period;
  const rate = (Math.cos(path.phase * TURN) - Math.cos(phase * TURN)) / (Math.max(dt, 1e-6) * 2);
  velocity.x = path.reachX * rate;
  velocity.y = path.reachY * rate;
  path.phase = phase - Math.floor(phase);
});
