import { Button, HudState } from '../../components/hud.ts';
import { controlsOf, hasBit, membersOf, rowsOf } from '../../src/extend.ts';
import { defineSystem } from '../../src/index.ts';
import { steeringOf } from './steering.ts';

/** Tab and Shift+Tab go through the buttons in ascending id, and so do the up and down arrows once one has the focus. */
export const moveFocus = defineSystem('moveFocus', (world) => {
  const { input } = world;
  const { used } = controlsOf(world);
  const buttons = world.query(Button);
  const { focusable } = world.store(Button);
  const isButton = membersOf(world, Button).active;
  const { focus } = rowsOf(world, HudState).columns;

  const steering = steeringOf(world);

  function direction(hasFocus: boolean): number {
    if (input.pressed('Tab')) return input.held('ShiftLeft') || input.held('ShiftRight') ? -1 : 1;
    return hasFocus ? steering.way || Number(input.pressed('ArrowDown')) - Number(input.pressed('ArrowUp')) : 0;
  }

  return () => {
    if (steering.isInMenu) return;
    let current = focus.get(0);
    if (current !== null && (!hasBit(isButton, current) || input.pressed('Pointer'))) focus.set(0, (current = null));
    // So that the page does not scroll as well.
    if (current !== null) used.add('Space').add('ArrowUp').add('ArrowDown');
    const way = direction(current !== null);
    if (way === 0) return;
    const { ids, count } = buttons;
    let at = 0;
    while (at < count && ids[at] !== current) at++;
    if (at === count && way > 0) at = -1;
    for (let tried = 0; tried < count; tried++) {
      at = (at + way + count) % count;
      if (focusable[ids[at]]) return focus.set(0, ids[at]);
    }
  };
});
