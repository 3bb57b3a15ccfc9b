import { Button, HudState } from '../../components/hud.ts';
import { Layer } from '../../components/pictures.ts';
import { Layout, Menu, MenuKeys, Slider } from '../../components/widgets.ts';
import { controlsOf, entitiesOf, hasBit, membersOf, proven, rowsOf } from '../../src/extend.ts';
import { defineSystem } from '../../src/index.ts';
import { steeringOf } from '../hud/steering.ts';
import { Children } from './children.ts';

const ROW = 1;

/** Keeps the focus within the topmost menu, and moves it in the order of its layout. */
export const steerMenus = defineSystem('able:steerMenus', (world) => {
  const { input } = world;
  const { used } = controlsOf(world);
  const { parents } = entitiesOf(world);
  const menus = world.query(Menu);
  const remembered = world.store(Menu).focus;
  const { focusable, held } = world.store(Button);
  const { index } = world.store(Layer);
  const { direction } = world.store(Layout);
  const [isButton, isLayered, isLayout, isSlider] = [Button, Layer, Layout, Slider].map(
    (component) => membersOf(world, component).active,
  );
  const { focus } = rowsOf(world, HudState).columns;
  const { pressedX, pressedY } = rowsOf(world, MenuKeys).columns;
  const steering = steeringOf(world);
  const children = new Children(world);
  const items: number[] = [];
  let itemCount = 0;

  const layerOf = (id: number): number => (hasBit(isLayered, id) ? index[id] : 0);

  function gather(id: number): void {
    if (hasBit(isButton, id) && focusable[id]) items[itemCount++] = id;
    const first = children.count;
    children.push(id);
    for (let i = first, end = children.count; i < end; i++) gather(children.ids[i]);
    children.count = first;
  }

  function placeOf(id: number | null): number {
    for (let i = 0; i < itemCount; i++) if (items[i] === id) return i;
    return -1;
  }

  function wayFrom(id: number): number {
    if (input.pressed('Tab')) return input.held('ShiftLeft') || input.held('ShiftRight') ? -1 : 1;
    return isInRow(id) && !hasBit(isSlider, id) ? pressedX[0] : 0;
  }

  function isInRow(id: number): boolean {
    return hasBit(isLayout, parents[id]) && direction[parents[id]] === ROW;
  }

  /** The last item that left or right reaches from this one. A slider takes those keys, so it stands alone. */
  function endOfLine(at: number, way: number): number {
    for (let next = at + way; next >= 0 && next < itemCount; at = next, next += way) {
      const isAlongside = parents[items[next]] === parents[items[at]] && isInRow(items[at]);
      if (!isAlongside || hasBit(isSlider, items[at]) || hasBit(isSlider, items[next])) break;
    }
    return at;
  }

  /** The item at the same place in the next line. From a lone item, or in a menu of one line, the next item. */
  function overOrUnder(at: number, way: number): number {
    const first = endOfLine(at, -1);
    const length = endOfLine(at, 1) - first + 1;
    if (length === 1 || length === itemCount) return (at + way + itemCount) % itemCount;
    const beyond = (endOfLine(at, way) + way + itemCount) % itemCount;
    return Math.min(endOfLine(beyond, -1) + at - first, endOfLine(beyond, 1));
  }

  return () => {
    const { ids, count } = menus;
    let menu = 0;
    for (let i = 0; i < count; i++) if (menu === 0 || layerOf(ids[i]) >= layerOf(menu)) menu = ids[i];
    itemCount = 0;
    if (menu !== 0) gather(menu);
    steering.way = pressedY[0];
    steering.isInMenu = itemCount > 0;
    if (itemCount === 0) return;

    let at = placeOf(focus.get(0));
    if (at < 0) at = Math.max(0, placeOf(remembered.get(menu)));
    for (let i = 0; i < itemCount; i++) if (held[items[i]]) at = i;
    const from = items[at];
    const to = items[pressedY[0] === 0 ? (at + wayFrom(from) + itemCount) % itemCount : overOrUnder(at, pressedY[0])];
    // Left and right do not leave a row.
    const stays = pressedY[0] === 0 && !input.pressed('Tab') && parents[to] !== parents[from];
    const next = proven(stays ? from : to);
    focus.set(0, next);
    remembered.set(menu, next);
    // So that the page does not scroll as well.
    used.add('Space').add('ArrowUp').add('ArrowDown').add('ArrowLeft').add('ArrowRight');
  };
});
