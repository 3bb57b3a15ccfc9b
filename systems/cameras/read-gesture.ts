import { Gesture } from '../../components/cameras.ts';
import { HudState } from '../../components/hud.ts';
import { countBits, lowestBit, rowsOf } from '../../src/extend.ts';
import { defineSystem, exp } from '../../src/index.ts';
import { allPointers } from '../pictures/all-pointers.ts';

/** Scrolling this many pixels changes the zoom by a factor of e. */
const WHEEL_PIXELS = 500;

class Middle {
  x = 0;
  y = 0;
  span = 0;
}

/** Turns drags, pinches and the wheel into the `Gesture`. Pointers that a button or stick has taken are left out. */
export const readGesture = defineSystem('readGesture', (world) => {
  const { input } = world;
  const pointers = allPointers(input);
  const hud = world.resource(HudState);
  const gesture = rowsOf(world, Gesture).columns;
  const middle = new Middle();

  /** With no pointers, the middle is the mouse. */
  function measure(mask: number): void {
    const count = countBits(mask);
    middle.x = count === 0 ? pointers[0].screenX : 0;
    middle.y = count === 0 ? pointers[0].screenY : 0;
    middle.span = 0;
    for (let rest = mask; rest !== 0; rest &= rest - 1) {
      middle.x += pointers[lowestBit(rest)].screenX / count;
      middle.y += pointers[lowestBit(rest)].screenY / count;
    }
    for (let rest = mask; rest !== 0; rest &= rest - 1) {
      const x = pointers[lowestBit(rest)].screenX - middle.x;
      const y = pointers[lowestBit(rest)].screenY - middle.y;
      middle.span += Math.sqrt(x * x + y * y) / count;
    }
  }

  return () => {
    let held = 0;
    let pressed = 0;
    for (let i = 0; i < pointers.length; i++) {
      if (pointers[i].held) held |= 1 << i;
      if (pointers[i].pressed) pressed |= 1 << i;
    }
    // Movement is measured over the pointers of the last step, so that one that comes or goes causes no jump.
    const before = gesture.pointers[0];
    const goesOn = before !== 0 && (before & pressed) === 0;
    measure(before);
    gesture.pivotX[0] = middle.x;
    gesture.pivotY[0] = middle.y;
    gesture.movedX[0] = goesOn ? middle.x - gesture.x[0] : 0;
    gesture.movedY[0] = goesOn ? middle.y - gesture.y[0] : 0;
    gesture.factor[0] = goesOn && gesture.span[0] > 0 && middle.span > 0 ? middle.span / gesture.span[0] : 1;
    if (input.wheelY !== 0) gesture.factor[0] *= exp(Math.max(-10, Math.min(10, -input.wheelY / WHEEL_PIXELS)));

    gesture.pointers[0] = held & ~hud.pointers;
    measure(gesture.pointers[0]);
    gesture.x[0] = middle.x;
    gesture.y[0] = middle.y;
    gesture.span[0] = middle.span;
  };
});
