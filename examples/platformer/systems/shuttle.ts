import { defineKernel, Velocity } from 'able-ecs';
import { Shuttle } from '../components.ts';

const TURN = 2 * Math.PI;

/** Moves by velocity, so that riders are carried. Each step covers exactly its part of the path, so nothing drifts. */
export const shuttle = defineKernel('shuttle', { path: Shuttle, velocity: Velocity }, ({ path, velocity }, { dt }) => {
  const phase = path.phase.add(dt.div(path.period));
  const rate = path.phase.mul(TURN).cos().sub(phase.mul(TURN).cos()).div(dt.max(1e-6).mul(2));
  velocity.x.set(path.reachX.mul(rate));
  velocity.y.set(path.reachY.mul(rate));
  path.phase.set(phase.sub(phase.floor()));
});
