import { Rectangle } from '../../components/shapes.ts';
import { LocalTransform } from '../../components/transforms.ts';
import { Layout, LayoutItem, Slider, Toggle } from '../../components/widgets.ts';
import { checkKind, demand, entitiesOf, perWorld, proven, provideSystem } from '../../src/extend.ts';
import { defineSystem, type EntityRef, type World } from '../../src/index.ts';
import { hudPlugin } from '../hud/plugin.ts';
import { steeringOf } from '../hud/steering.ts';
import { picturePlugin } from '../pictures/plugin.ts';
import { placerOf } from '../transforms/placer.ts';
import { transformPlugin } from '../transforms/plugin.ts';
import { arrangeLayouts } from './arrange-layouts.ts';
import { arrangerOf } from './arranger.ts';
import { changeValues } from './change-values.ts';
import { drawBackdrops } from './draw-backdrops.ts';
import { drawControls } from './draw-controls.ts';
import { readMenuKeys } from './read-menu-keys.ts';
import { steerMenus } from './steer-menus.ts';

/** Tall enough for a finger. */
const CONTROL_HEIGHT = 44;

const sizeControls = perWorld((world) => {
  const { width, height, cornerRadius } = world.store(Rectangle);
  const sizeTo = (usualWidth: number) => (id: number) => {
    if (height[id] === 1) height[id] = CONTROL_HEIGHT;
    if (width[id] !== 1) return;
    width[id] = usualWidth;
    cornerRadius[id] ||= height[id] / 2;
  };
  return [world.onAdd(Slider, sizeTo(200)), world.onAdd(Toggle, sizeTo(72))];
});

/**
 * Makes `Layout`, `Panel`, `Menu`, `Slider` and `Toggle` work, and lets a gamepad move the focus and press buttons. It
 * includes `picturePlugin`, `transformPlugin` and `hudPlugin`.
 */
export function widgetPlugin(world: World): void {
  picturePlugin(world);
  transformPlugin(world);
  hudPlugin(world);
  sizeControls(world);
  steeringOf(world).hasGamepad = true;
  provideSystem(world, defineSystem('able:arrangeLayoutsEarly', arrangeLayouts.setup), {
    phase: 'early',
    before: 'placeChildrenEarly',
  });
  for (const system of [readMenuKeys, steerMenus])
    provideSystem(world, system, { phase: 'early', after: 'rememberPoses', before: 'moveFocus' });
  provideSystem(world, changeValues, { phase: 'early', after: 'pressButtons', before: 'driveInputs' });
  provideSystem(world, arrangeLayouts, { phase: 'late', before: 'placeChildren' });
  provideSystem(world, drawBackdrops, { phase: 'draw', after: 'applyCamera', before: 'drawShapes' });
  provideSystem(world, drawControls, { phase: 'draw', after: 'drawSprites', before: 'highlightButtons' });
}

/** Adds children to the end of a layout, in this order, and puts all in their places at once. Gives the layout. */
export function arrange<E extends EntityRef>(world: World, layout: E, children: readonly EntityRef[]): E {
  checkKind(world, 'world', 'arrange a layout');
  demand(world.has(layout, Layout), 'arrange a layout', layout, 'a live entity that has a Layout');
  const entities = entitiesOf(world);
  const line = new Set<number>();
  let top: number = world.id(layout);
  for (let id = top; id !== 0; id = entities.parents[id]) line.add(id);
  const areFree = Array.isArray(children) && children.every((child: EntityRef) => !line.has(world.id(child)));
  demand(areFree, 'arrange a layout', children, 'a list of entities, without the layout and its ancestors');
  const arranger = arrangerOf(world);
  let order = arranger.nextOrder(top);
  for (const child of children as readonly EntityRef[]) {
    world.setParent(child, layout);
    world.add(child, LayoutItem({ order: order++ }));
  }
  while (!arranger.isTop(top)) top = entities.parents[top];
  arranger.arrange(top);
  const placer = placerOf(world);
  for (let child = entities.firstChild(top); child !== 0; child = entities.nextSibling(child)) {
    if (world.isEnabled(proven(child), LocalTransform)) placer.placeTree(child);
  }
  return layout;
}
