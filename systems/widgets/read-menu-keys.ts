import { MenuKeys } from '../../components/widgets.ts';
import { rowsOf, stepState } from '../../src/extend.ts';
import { defineSystem } from '../../src/index.ts';

/** A stick points one way from this tilt on, and until it is back under the other. */
const TILT = 0.6;
const RELEASE = 0.4;
const FIRST_REPEAT = 0.4;
const NEXT_REPEAT = 0.06;
const ACROSS = ['ArrowLeft', 'GamepadLeft', 'ArrowRight', 'GamepadRight', 'GamepadLeftX'] as const;
const DOWN = ['ArrowUp', 'GamepadUp', 'ArrowDown', 'GamepadDown', 'GamepadLeftY'] as const;

type Axis = typeof ACROSS | typeof DOWN;

/** Makes one set of directions of the arrows, the gamepad's cross and its left stick. */
export const readMenuKeys = defineSystem('able:readMenuKeys', (world) => {
  const { input } = world;
  const { x, y, pressedX, pressedY, repeatedX, wait } = rowsOf(world, MenuKeys).columns;
  const step = stepState(world);

  /** Updates where the axis points, and gives the direction that was taken in this step. */
  function read(axis: Axis, held: Int8Array): number {
    const tapped =
      Number(input.pressed(axis[2]) || input.pressed(axis[3])) -
      Number(input.pressed(axis[0]) || input.pressed(axis[1]));
    const keys =
      Number(input.held(axis[2]) || input.held(axis[3])) - Number(input.held(axis[0]) || input.held(axis[1]));
    const tilt = input.value(axis[4]);
    const last = held[0];
    const stick = tilt * last > RELEASE ? last : tilt > TILT ? 1 : tilt < -TILT ? -1 : 0;
    held[0] = keys || stick;
    return tapped || (keys === 0 && stick !== last ? stick : 0);
  }

  return () => {
    repeatedX[0] = pressedX[0] = read(ACROSS, x);
    pressedY[0] = read(DOWN, y);
    if (pressedX[0] !== 0 || x[0] === 0) wait[0] = FIRST_REPEAT;
    else wait[0] -= step.realDt;
    if (wait[0] > 0) return;
    wait[0] = NEXT_REPEAT;
    repeatedX[0] = x[0];
  };
});
