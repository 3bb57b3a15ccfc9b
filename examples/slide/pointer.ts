import { clamp, defineSystem, Position } from 'able-ecs';
import { Move, Resize } from './commands.ts';
import { Editor, Grip, Pressable } from './components.ts';
import { itemAt } from './hit.ts';
import { press, selectedItem } from './items.ts';
import { Box, measure } from './measure.ts';
import { HEIGHT, WIDTH } from './theme.ts';
import { endGesture, gesture } from './undo.ts';

// In pixels of the slide.
const CORNER_REACH = 14;
const DRAG_THRESHOLD = 4;
const SNAP = 7;
/** Times a finger's slack, this is 45 CSS pixels. */
const FINGERTIP = 30;
const MOST_SLACK = 8;
/** With one of these, a click selects a button and does not press it. The page taps the last for a resting finger. */
const SELECTING = ['ShiftLeft', 'ShiftRight', 'longPress'];

/** Selects, drags and resizes items, and presses a button that is clicked. */
export const followPointer = defineSystem('followPointer', (world) => {
  const { input } = world;
  const pointer = input.pointer();
  const editor = world.resource(Editor);
  const grip = world.resource(Grip);
  const measureItem = measure(world);
  const move = Move.bind(world);
  const resize = Resize.bind(world);
  const box = new Box();

  function gripCorner(): boolean {
    const item = selectedItem(world);
    if (item === null) return false;
    measureItem(world.id(item), box);
    const [across, down] = [pointer.startX - box.x, pointer.startY - box.y];
    const outside = [Math.abs(across) - box.width / 2, Math.abs(down) - box.height / 2];
    const reach = CORNER_REACH * grip.slack;
    const inside = Math.min(reach, box.width / 4, box.height / 4);
    if (outside.some((distance) => distance > reach || distance < -inside)) return false;
    const [towardX, towardY] = [across < 0 ? -1 : 1, down < 0 ? -1 : 1];
    const opposite = { x: box.x - (towardX * box.width) / 2, y: box.y - (towardY * box.height) / 2 };
    Object.assign(grip, { holds: 'corner', towardX, towardY, ...opposite });
    return true;
  }

  function begin(): void {
    endGesture(world);
    grip.dragged = false;
    grip.slack = 1;
    for (const event of input.events) {
      if (event.type === 'command' && event.name === 'finger')
        grip.slack = clamp(Number(event.data) || 1, 1, MOST_SLACK);
    }
    if (gripCorner()) return;
    editor.selected = itemAt(world, pointer.startX, pointer.startY, grip.slack > 1 ? FINGERTIP * grip.slack : 0);
    const item = selectedItem(world);
    Object.assign(grip, item === null ? { holds: 'nothing' } : { holds: 'item', ...world.get(item, Position) });
  }

  function drag(): void {
    const item = selectedItem(world);
    const [across, down] = [pointer.x - pointer.startX, pointer.y - pointer.startY];
    grip.dragged ||= Math.abs(across) + Math.abs(down) > DRAG_THRESHOLD * grip.slack;
    if (item === null || !grip.dragged) return;
    const { x, y, towardX, towardY } = grip;
    if (grip.holds === 'corner') {
      const size = { width: (pointer.x - x) * towardX, height: (pointer.y - y) * towardY };
      return gesture(world, 'Resize', () => resize(item, { x, y, towardX, towardY, ...size }));
    }
    const snap = (to: number, middle: number): number => (Math.abs(to - middle) < SNAP ? middle : Math.round(to));
    gesture(world, 'Move', () => move(item, { x: snap(x + across, WIDTH / 2), y: snap(y + down, HEIGHT / 2) }));
  }

  function end(): void {
    const item = selectedItem(world);
    const isClick =
      grip.holds === 'item' &&
      !grip.dragged &&
      !SELECTING.some((button) => input.held(button) || input.pressed(button));
    grip.holds = 'nothing';
    endGesture(world);
    if (isClick && !input.cancelled('Pointer') && item !== null && world.has(item, Pressable)) press(world, item);
  }

  return (dt) => {
    if (editor.glow > 0) editor.glow = Math.max(0, editor.glow - dt);
    if (pointer.pressed) begin();
    if (grip.holds === 'nothing') return;
    if (input.events.length > 0) drag();
    if (!pointer.held) end();
  };
});
