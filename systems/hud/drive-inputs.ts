import { defineSystem } from '../../src/ecs/schedule/system.ts';
import { Controls, HELD, PRESSED, RELEASED } from '../../src/host/input/controls.ts';
import { DrivenInputs } from './driven-inputs.ts';

/**
 * Makes what buttons and sticks hold show in `world.input`, in the same step. It writes the input's state rather than
 * its queue: these follow from the pointer, so a replay or rollback works them out again.
 */
export const driveInputs = defineSystem('driveInputs', (world) => {
  const driven = world.table(DrivenInputs);
  const { name, value, isButton, isRenewed } = driven.columns;
  const controls = world.table(Controls);
  const control = controls.columns;

  function claim(wanted: string): number {
    let row = 0;
    while (row < controls.count && (control.name[row] !== wanted || control.player[row] !== 0)) row++;
    if (row === controls.count) control.name[controls.push()] = wanted;
    return row;
  }

  return () => {
    let kept = 0;
    for (let row = 0; row < driven.count; row++) {
      const at = claim(name[row]);
      control.value[at] = isRenewed[row] ? value[row] : 0;
      if (isButton[row] && (control.state[at] & HELD) !== isRenewed[row]) {
        control.state[at] = (control.state[at] ^ HELD) | (isRenewed[row] ? PRESSED : RELEASED);
      }
      if (!isRenewed[row]) continue;
      name[kept] = name[row];
      value[kept] = value[row];
      isButton[kept] = isButton[row];
      isRenewed[kept++] = 0;
    }
    driven.truncate(kept);
  };
});
