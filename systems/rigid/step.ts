import { Gravity } from '../../components/physics.ts';
import { Impulses } from '../../components/rigid.ts';
import { rowsOf } from '../../src/extend.ts';
import type { Step, World } from '../../src/index.ts';
import { bindBodies } from './bodies.ts';
import { filtersOf } from './filters.ts';
import { bindJoints } from './joints.ts';
import { DYNAMIC, type Piece } from './links.ts';
import type { Measure } from './measure.ts';
import type { Poses } from './poses.ts';
import { rolesOf } from './roles.ts';
import type { Solver } from './solver.ts';
import { bindTouching } from './touching.ts';

/** One physics step: tells Rapier what the game changed, has it step, and writes back what it found. */
export function bindStep(world: World, solver: Solver, poses: Poses, measure: (a: number, b: number) => Measure): Step {
  const { scale, bodyById } = solver;
  const { bodyOf } = rolesOf(world);
  const gravity = rowsOf(world, Gravity).columns;
  const impulses = rowsOf(world, Impulses);
  const targets = impulses.targetsOf('body');
  /** Pieces that were taken away, until Rapier has told of their last contacts. */
  const retired: Piece[] = [];
  const bodies = bindBodies(world, solver, poses, retired);
  const joints = bindJoints(world, solver, (id) => bodies.lasts(id));
  const touching = bindTouching(world, solver, measure, retired);
  const filters = filtersOf(solver);

  function pull(): void {
    const known = solver.world.gravity;
    const x = Math.fround(gravity.x[0] / scale);
    const y = Math.fround(gravity.y[0] / scale);
    if (known.x === x && known.y === y) return;
    solver.world.gravity = { x, y };
    for (const link of solver.bodies) if (link.kind === DYNAMIC) link.object.wakeUp();
  }

  function kick(): void {
    const { x, y, hasPoint, atX, atY } = impulses.columns;
    for (let row = 0; row < impulses.count; row++) {
      const object = bodyById[bodyOf(targets.target(row))]?.object;
      const impulse = { x: x[row] / scale, y: y[row] / scale };
      if (hasPoint[row]) object?.applyImpulseAtPoint(impulse, { x: atX[row] / scale, y: atY[row] / scale }, true);
      else object?.applyImpulse(impulse, true);
    }
    impulses.count = 0;
  }

  function advance(dt: number): void {
    joints.dropGone();
    bodies.dropGone();
    bodies.update();
    joints.update();
    pull();
    kick();
    solver.renewSweeps();
    solver.world.timestep = dt;
    solver.world.step(solver.events, filters);
    poses.collect();
    touching.record(dt);
    solver.isBlank = false;
  }

  return (dt) => {
    poses.release();
    if (!(dt > 0)) return touching.age();
    solver.open();
    try {
      advance(dt);
    } catch (error) {
      // Rapier has heard half of the changes. The next step builds it anew.
      retired.length = 0;
      solver.put(undefined);
      throw error;
    }
  };
}
