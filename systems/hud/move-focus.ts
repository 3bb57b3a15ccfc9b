import { Button, HudState } from '../../components/hud.ts';
import { hasBit } from '../../src/ecs/memory/bits.ts';
import { partsOf } from '../../src/ecs/parts.ts';
import { activeBits } from '../../src/ecs/queries/active-bits.ts';
import { defineSystem } from '../../src/ecs/schedule/system.ts';
import { resourceColumns } from '../../src/ecs/stores/resource-columns.ts';

/** Tab and Shift+Tab go through the buttons in ascending id, and so do the up and down arrows once one has the focus. */
export const moveFocus = defineSystem('moveFocus', (world) => {
  const { input } = partsOf(world);
  const buttons = world.query(Button);
  const { focusable } = world.store(Button);
  const isButton = activeBits(world, Button);
  const { focus } = resourceColumns(world, HudState);

  function direction(hasFocus: boolean): number {
    if (input.pressed('Tab')) return input.held('ShiftLeft') || input.held('ShiftRight') ? -1 : 1;
    return hasFocus ? Number(input.pressed('ArrowDown')) - Number(input.pressed('ArrowUp')) : 0;
  }

  return () => {
    let current = focus.get(0);
    if (current !== null && (!hasBit(isButton, current) || input.pressed('Pointer'))) focus.set(0, (current = null));
    // So that the page does not scroll as well.
    if (current !== null) input.used.add('Space').add('ArrowUp').add('ArrowDown');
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
