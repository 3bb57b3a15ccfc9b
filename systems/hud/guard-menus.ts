import { Button, MenuGuard } from '../../components/hud.ts';
import { Time } from '../../components/time.ts';
import { defineSystem, type Pointer, type System } from '../../src/index.ts';
import { allPointers } from '../pictures/all-pointers.ts';
import { DEAF } from './holders.ts';

const isLanding = ({ pressed }: Pointer): boolean => pressed;

/** While the guard is up, keeps these keys and the pointers from every button. A press of a key starts its time again. */
export function guardMenus(keys: readonly string[]): System {
  return defineSystem('guardMenus', (world) => {
    const buttons = world.query(Button);
    const { holders } = world.store(Button);
    const guard = world.resource(MenuGuard);
    const time = world.resource(Time);
    const pointers = allPointers(world.input);
    const isPressed = (key: string): boolean => world.input.pressed(key);

    return () => {
      if (guard.left === 0) return;
      const isInUse = keys.some(isPressed);
      guard.left = isInUse ? guard.seconds : Math.max(0, guard.left - time.realDt);
      if (isInUse || pointers.some(isLanding)) for (const id of buttons) holders[id] |= DEAF;
    };
  });
}
