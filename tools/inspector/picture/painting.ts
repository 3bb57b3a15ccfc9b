import type { Id, World } from 'able-ecs';
import { hudReaderOf, readerOf } from './readers.ts';

/** Less than this lets what lies behind be seen. */
const OPAQUE = 0.9;

/** How the engine paints an entity. */
export interface Painting {
  /** Greater is painted later, by the first number that differs. */
  readonly depth: readonly number[];
  readonly isOpaque: boolean;
  readonly isRound: boolean;
}

export function compareDepths(one: Painting, other: Painting): number {
  return one.depth.map((value, index) => value - other.depth[index]).find(Boolean) ?? 0;
}

/** Null for an entity that only a game's own system could paint. */
export function paintingOf(world: World, id: Id): Painting | null {
  const read = (name: string) => readerOf(world, name)(id);
  const number = (name: string, field: string, otherwise = 0): number => Number(read(name)?.(field) ?? otherwise);
  const control = read('able:Slider') ?? read('able:Toggle');
  // Within a layer and an order, shapes come first, then sprites, then captions.
  const kind = [
    read('Fillable') ?? read('Outline') ?? read('able:Panel'),
    read('Sprite') ?? control,
    read('Caption'),
  ].findLastIndex(Boolean);
  if (kind < 0) return null;
  const layer = number('Layer', 'index');
  const order = number('Layer', 'order') + number('Layer', 'ySort') * number('Position', 'y');
  const alpha = number('Opacity', 'alpha', 1) * (read('Sprite') ? 1 : number('Fillable', 'alpha'));
  return {
    depth: [hudReaderOf(world)(id) ? Math.sign(layer) || 1 : 0, layer, order, kind, id],
    isOpaque: alpha >= OPAQUE,
    isRound: (read('Circle') ?? read('Hexagon')) !== undefined,
  };
}
