import type { World } from 'able-ecs';
import { STEP_SECONDS } from '../../runner/protocol.ts';

/** A frame usually falls between two steps, which makes the draw phase interpolate. */
const ALPHA = 0.5;

/** What a benchmark calls a step: the simulation's phases, then the draw phase. */
export function runFrame(world: World): void {
  world.step(STEP_SECONDS);
  world.draw(ALPHA);
}
