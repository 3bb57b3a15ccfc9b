import { LayerRange } from '../../components/effects.ts';
import { hasBit, membersOf } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';

const NONE: readonly number[] = [];
const FARTHEST = 1 << 28;

/** A copy of a `LayerRange`, since a frame may be painted after the world has gone on. */
export class Layers {
  from = -FARTHEST;
  to = FARTHEST;
  except = NONE;

  set(from = -FARTHEST, to = FARTHEST, except = NONE): void {
    this.from = from;
    this.to = to;
    this.except = except;
  }

  get isAll(): boolean {
    return this.from === -FARTHEST;
  }

  has(layer: number): boolean {
    return layer >= this.from && layer <= this.to && (this.except.length === 0 || !this.except.includes(layer));
  }

  equals({ from, to, except }: Layers): boolean {
    if (from !== this.from || to !== this.to || except.length !== this.except.length) return false;
    for (let i = 0; i < except.length; i++) if (!this.except.includes(except[i])) return false;
    return true;
  }
}

/** Gives a function that copies an entity's range, or all layers if it has none. */
export function layerReader(world: World): (id: number, layers: Layers) => void {
  const { from, to, except } = world.store(LayerRange);
  const ranged = membersOf(world, LayerRange).active;
  return (id, layers) => {
    if (id !== 0 && hasBit(ranged, id)) layers.set(from[id], to[id], except[id]);
    else layers.set();
  };
}
