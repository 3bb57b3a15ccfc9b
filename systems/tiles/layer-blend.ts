import { Blend } from '../../components/effects.ts';
import type { TiledLayer } from '../../formats/maps.ts';
import type { Ingredient } from '../../src/index.ts';

/** A `Blend` for what is on a layer, if it has a blend mode that we can draw. */
export function blendOf({ blendMode: mode }: TiledLayer): Ingredient[] {
  return mode === 'add' || mode === 'multiply' || mode === 'screen' ? [Blend({ mode })] : [];
}
