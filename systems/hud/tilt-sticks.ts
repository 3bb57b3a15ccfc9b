import { HudState, Stick } from '../../components/hud.ts';
import { defineSystem } from '../../src/index.ts';
import { allPointers } from '../pictures/all-pointers.ts';
import { Pose } from '../pictures/pose.ts';
import { screenHeight, screenWidth } from '../pictures/screen-size.ts';
import { DrivenInputs, renew } from './driven-inputs.ts';

/** How many radii from its centre a touch still takes a stick. */
const GRIP = 1.5;

/** From a stick's centre to a pointer, in radii. */
class Pull {
  x = 0;
  y = 0;
  length = 0;
}

/** Lets a finger or the mouse take a stick and tilt it. */
export const tiltSticks = defineSystem('tiltSticks', (world) => {
  const sticks = world.query(Stick);
  const { radius, deadZone, nameX, nameY, x, y, pointer } = world.store(Stick);
  const hud = world.resource(HudState);
  const driven = world.table(DrivenInputs);
  const pointers = allPointers(world.input);
  const pose = new Pose(world);
  const pull = new Pull();

  function measure(id: number, index: number): void {
    pull.x = (pointers[index].screenX - pose.x) / (radius[id] * (pose.scaleX || 1));
    pull.y = (pointers[index].screenY - pose.y) / (radius[id] * (pose.scaleY || 1));
    pull.length = Math.sqrt(pull.x * pull.x + pull.y * pull.y);
  }

  function grab(id: number): void {
    for (let index = 0; index < pointers.length && pointer[id] < 0; index++) {
      if (!pointers[index].pressed || !pointers[index].held || hud.pointers & (1 << index)) continue;
      measure(id, index);
      if (pull.length > GRIP) continue;
      pointer[id] = index;
      hud.pointers |= 1 << index;
    }
  }

  return () => {
    const { ids, count } = sticks;
    pose.screenWidth = screenWidth(world);
    pose.screenHeight = screenHeight(world);
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      if (pointer[id] >= 0 && (!pointers[pointer[id]].held || pointers[pointer[id]].pressed)) pointer[id] = -1;
      pose.find(id);
      grab(id);
      x[id] = y[id] = 0;
      if (pointer[id] < 0) continue;
      measure(id, pointer[id]);
      if (pull.length <= deadZone[id]) continue;
      const tilt = (Math.min(1, pull.length) - deadZone[id]) / (1 - deadZone[id]) / pull.length;
      x[id] = pull.x * tilt;
      y[id] = pull.y * tilt;
      driven.columns.value[renew(driven, nameX[id])] = x[id];
      driven.columns.value[renew(driven, nameY[id])] = y[id];
    }
  };
});
