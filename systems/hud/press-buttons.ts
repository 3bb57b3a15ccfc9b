import { Button, ButtonClicked, HudState } from '../../components/hud.ts';
import { Layer } from '../../components/pictures.ts';
import { hasBit, lowestBit, membersOf, rowsOf } from '../../src/extend.ts';
import { defineSystem, events, type Pointer } from '../../src/index.ts';
import { allPointers } from '../pictures/all-pointers.ts';
import { Pose } from '../pictures/pose.ts';
import { screenHeight, screenWidth } from '../pictures/screen-size.ts';
import { ButtonArea } from './button-area.ts';
import { DrivenInputs, renew } from './driven-inputs.ts';
import { steeringOf } from './steering.ts';
import { DEAF, ENTER, GAMEPAD, OWN_KEY, SPACE } from './holders.ts';

/** Lets the mouse, fingers and keys hover over, hold and click buttons. */
export const pressButtons = defineSystem('pressButtons', (world) => {
  const { input } = world;
  const buttons = world.query(Button);
  const { name, key, hovered, held, clicked, holders } = world.store(Button);
  const layer = world.store(Layer);
  const layered = membersOf(world, Layer).active;
  const hud = rowsOf(world, HudState).columns;
  const driven = world.table(DrivenInputs);
  const clicks = events(world, ButtonClicked);
  const pointers = allPointers(input);
  const pointerNames = pointers.map((_, index) => `Pointer${index || ''}`);
  const steering = steeringOf(world);
  const pose = new Pose(world);
  const area = new ButtonArea(world);

  function isUnder(id: number, pointer: Pointer): boolean {
    pose.find(id);
    area.measure(id);
    return area.holds(pose, pointer);
  }

  /** The button that is drawn on top at the pointer, or 0. */
  function topmost(pointer: Pointer): number {
    const { ids, count } = buttons;
    let best = 0;
    let bestDepth = 0;
    let bestOrder = 0;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      if (!isUnder(id, pointer)) continue;
      const index = hasBit(layered, id) ? layer.index[id] : 0;
      const depth = pose.hud === 0 ? index : index + (index < 0 ? -4e6 : 4e6);
      const order = hasBit(layered, id) ? layer.order[id] + layer.ySort[id] * pose.y : 0;
      if (best !== 0 && (depth < bestDepth || (depth === bestDepth && order < bestOrder))) continue;
      best = id;
      bestDepth = depth;
      bestOrder = order;
    }
    return best;
  }

  function trackMouse({ screenX, screenY, held, pressed, released }: Pointer): void {
    if (held || pressed || released) hud.isHovering[0] = 0;
    else if (screenX !== hud.mouseX[0] || screenY !== hud.mouseY[0]) hud.isHovering[0] = 1;
    hud.mouseX[0] = screenX;
    hud.mouseY[0] = screenY;
  }

  function capture(index: number): void {
    const pointer = pointers[index];
    if (pointer.pressed || !(pointer.held || pointer.released)) hud.pointers[0] &= ~(1 << index);
    const id = pointer.pressed ? topmost(pointer) : 0;
    if (id === 0) return;
    if (!(holders[id] & DEAF)) holders[id] |= 1 << index;
    hud.pointers[0] |= 1 << index;
  }

  /** One pointer or key that went down on the button. A tap within one step counts as held for that step. */
  function follow(id: number, bit: number, control: string, isOn: boolean): void {
    const isDown = input.held(control);
    if (isOn && (isDown || input.pressed(control))) held[id] = 1;
    if (isOn && input.released(control) && !input.cancelled(control)) clicked[id] = 1;
    if (!isDown) holders[id] &= ~bit;
  }

  function followKey(id: number, bit: number, code: string, applies: boolean): void {
    if (applies && input.pressed(code) && !(holders[id] & DEAF)) holders[id] |= bit;
    if (holders[id] & bit) follow(id, bit, code, applies);
  }

  return () => {
    const { ids, count } = buttons;
    pose.screenWidth = screenWidth(world);
    pose.screenHeight = screenHeight(world);
    trackMouse(pointers[0]);
    for (let index = 0; index < pointers.length; index++) capture(index);
    const underMouse = hud.isHovering[0] ? topmost(pointers[0]) : 0;
    const focus = hud.focus.get(0);

    for (let i = 0; i < count; i++) {
      const id = ids[i];
      hovered[id] = id === underMouse ? 1 : 0;
      held[id] = clicked[id] = 0;
      for (let rest = holders[id] & (OWN_KEY - 1); rest !== 0; rest &= rest - 1) {
        const index = lowestBit(rest);
        follow(id, rest & -rest, pointerNames[index], isUnder(id, pointers[index]));
      }
      followKey(id, OWN_KEY, key[id], key[id] !== '');
      followKey(id, ENTER, 'Enter', id === focus);
      followKey(id, SPACE, 'Space', id === focus);
      if (steering.hasGamepad) followKey(id, GAMEPAD, 'GamepadA', id === focus);
      holders[id] &= ~DEAF;

      if (held[id] && name[id] !== '') {
        const row = renew(driven, name[id]);
        driven.columns.value[row] = driven.columns.isButton[row] = 1;
      }
      if (!clicked[id]) continue;
      const row = clicks.send();
      clicks.columns.entity.set(row, id);
      clicks.columns.name[row] = name[id];
    }
  };
});
