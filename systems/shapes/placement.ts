import { Position, Rotation, Scale } from '../../components/transforms.ts';
import { hasBit } from '../../src/ecs/memory/bits.ts';
import { activeBits } from '../../src/ecs/queries/active-bits.ts';
import type { World } from '../../src/ecs/world.ts';
import type { Figure } from './figure.ts';

/** Writes something about an entity to a figure. */
export type Trace = (id: number, figure: Figure) => void;

/** Gives a figure the entity's position, and its rotation and scale where it has them. */
export function bindPlacement(world: World): Trace {
  const position = world.store(Position);
  const { angle } = world.store(Rotation);
  const scale = world.store(Scale);
  const turned = activeBits(world, Rotation);
  const scaled = activeBits(world, Scale);

  return (id, figure) => {
    const isScaled = hasBit(scaled, id);
    figure.x = position.x[id];
    figure.y = position.y[id];
    figure.angle = hasBit(turned, id) ? angle[id] : 0;
    figure.turn();
    figure.scaleX = isScaled ? scale.x[id] : 1;
    figure.scaleY = isScaled ? scale.y[id] : 1;
  };
}
