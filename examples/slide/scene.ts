import { countByCapability, countByPrefab, defineScene, picturePlugin, undoHistory } from 'able-ecs';
import { images } from './art.ts';
import { spawnDeck } from './deck.ts';
import { shrinkLabels } from './labels.ts';
import { mendDeck } from './mend.ts';
import { drawSelection, drawSlide } from './overlay.ts';
import { followPointer } from './pointer.ts';
import { obeyRequests } from './requests.ts';
import { showSlide, slideIndex, slidesOf } from './slides.ts';
import { HEIGHT, WIDTH } from './theme.ts';

export default defineScene(
  'slide',
  (world) => {
    picturePlugin(world, { width: WIDTH, height: HEIGHT, letterboxColor: 0x090d19 });
    spawnDeck(world);
    showSlide(world, 0);
    // From here on, every command is recorded.
    undoHistory(world);
    for (const system of [mendDeck, followPointer, obeyRequests]) world.addSystem(system);
    for (const system of [drawSlide, shrinkLabels, drawSelection]) world.addSystem(system, { phase: 'draw' });
  },
  {
    description: 'A slide editor. Every item is an entity, and only some are Fillable.',
    capacity: 4000,
    assets: { images },
    report: (world) => ({
      slides: slidesOf(world).length,
      shown: slideIndex(world) + 1,
      items: countByPrefab(world),
      fillable: countByCapability(world).Fillable ?? 0,
    }),
  },
);
