import { controlsOf } from '../../src/extend.ts';
import { defineSystem } from '../../src/index.ts';
import { DrivenInputs } from './driven-inputs.ts';

/**
 * Makes what buttons and sticks hold show in `world.input`, in the same step. It writes the input's state rather than
 * its queue: these follow from the pointer, so a replay or rollback works them out again.
 */
export const driveInputs = defineSystem('driveInputs', (world) => {
  const driven = world.table(DrivenInputs);
  const { name, value, isButton, isRenewed } = driven.columns;
  const controls = controlsOf(world);

  return () => {
    let kept = 0;
    for (let row = 0; row < driven.count; row++) {
      const at = controls.rowOf(name[row]);
      if (isButton[row]) controls.switch(at, isRenewed[row] === 1);
      controls.values[at] = isRenewed[row] ? value[row] : 0;
      if (!isRenewed[row]) continue;
      name[kept] = name[row];
      value[kept] = value[row];
      isButton[kept] = isButton[row];
      isRenewed[kept++] = 0;
    }
    driven.truncate(kept);
  };
});
