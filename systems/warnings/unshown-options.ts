import type { TiledLayer, TiledText } from '../../formats/index.ts';
import { show } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import { wrapperOf } from '../text/wrapper-slot.ts';
import { blendOf } from '../tiles/layer-blend.ts';
import { knownMaps } from '../tiles/map-assets.ts';

/** A letter is about half as wide as the font is high. */
const overflows = ({ text, pixelSize }: TiledText, width: number): boolean =>
  text.split('\n').some((line) => (line.length * pixelSize) / 2 > width);

/** The options of a layer that Tiled draws and we do not, by their names there. */
function unshownIn(layer: TiledLayer, wraps: boolean): string[] {
  const objects = layer.kind === 'objects' ? layer.objects.filter(({ visible }) => visible) : [];
  const options = {
    'Blend Mode': layer.blendMode !== 'normal' && blendOf(layer).length === 0,
    'Parallax Factor': (layer.parallaxX !== 1 || layer.parallaxY !== 1) && objects.some(({ gid, text }) => gid || text),
    'Word Wrap': !wraps && objects.some(({ text, width }) => text?.wrap && overflows(text, width)),
    Underline: objects.some(({ text }) => text?.underline),
    Strikeout: objects.some(({ text }) => text?.strikeout),
  };
  return Object.entries(options).flatMap(([name, isUsed]) => (isUsed && layer.visible ? [name] : []));
}

const remedyFor = (option: string): string =>
  option === 'Word Wrap' ? 'Call textPlugin(world).' : 'Reset that in Tiled to see there what the game shows.';

/** A message for each option that makes a map look otherwise in Tiled than in the game. */
export function unshownOptions(world: World): string[] {
  return [...knownMaps(world)].flatMap(([name, { data }]) =>
    data.layers.flatMap((layer) =>
      unshownIn(layer, !!wrapperOf(world).wrap).map(
        (option) =>
          `The layer ${show(layer.name)} of the map ${show(name)} is drawn without its "${option}". ${remedyFor(option)}`,
      ),
    ),
  );
}
