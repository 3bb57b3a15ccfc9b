import {
  screenToSurface,
  surfaceToScreen,
  type DrawList,
  type Entity,
  type Id,
  type Point,
  type World,
} from 'able-ecs';
import { hudReaderOf, readerOf } from './readers.ts';

/** The list of the camera that shows a point of the surface. */
export function listAt({ drawList }: World, x: number, y: number): DrawList {
  return drawList.passes?.listAt(surfaceToScreen(drawList, { x, y })) ?? drawList;
}

/** Whether a point of the surface lies within a list's screen. */
export function isWithin(list: DrawList, { x, y }: Point): boolean {
  const start = screenToSurface(list, { x: 0, y: 0 });
  const end = screenToSurface(list, { x: list.view.width, y: list.view.height });
  return x >= start.x && x <= end.x && y >= start.y && y <= end.y;
}

/** Gives a function for the list whose view places an entity: `shown`, the whole screen's, or null if that camera does not see it. */
export function listFinder(world: World, shown: DrawList): (id: Id) => DrawList | null {
  if (!world.drawList.passes) return () => shown;
  const hudOf = hudReaderOf(world);
  const [layerOf, rangeOf] = ['Layer', 'able:LayerRange'].map((name) => readerOf(world, name));
  const seenBy = world.components().find(({ name }) => name === 'able:SeenBy');
  const camera = [...world.query()].find((id) => id === shown.camera);
  const range = camera === undefined ? undefined : rangeOf(camera);

  return (id) => {
    const owner =
      seenBy && world.has(id, seenBy) ? (world.get(id, seenBy) as { camera: Entity | null }).camera : undefined;
    if (owner === null || (owner !== undefined && camera !== undefined && world.id(owner) !== camera)) return null;
    if (hudOf(id)) return owner === undefined ? world.drawList : shown;
    const layer = Number(layerOf(id)?.('index') ?? 0);
    const isLeftOut =
      range &&
      (layer < Number(range('from')) || layer > Number(range('to')) || (range('except') as number[]).includes(layer));
    return isLeftOut ? null : shown;
  };
}
