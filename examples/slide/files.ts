import { AbleError, Caption, PreviousPose, readDocument, Sprite, toSvg, undoHistory, writeDocument } from 'able-ecs';
import type { Entity, World } from 'able-ecs';
import { Item, Slide } from './components.ts';
import { Box, measure } from './measure.ts';
import { drawSelection } from './overlay.ts';
import { registry } from './prefabs.ts';
import { showSlide, slidesOf } from './slides.ts';

export function saveDeck(world: World): string {
  return writeDocument(world, { entities: slidesOf(world), omit: [PreviousPose] });
}

/** Refuses what is a valid document but could not be shown or edited. */
function checkEntity(world: World, entity: Entity): void {
  const parent = world.parent(entity);
  if (world.has(entity, Slide)) {
    const isPlain = world.components(entity).length === 1 && world.isEnabled(entity) && world.isEnabled(entity, Slide);
    if (parent === null && isPlain) return;
  } else if (parent !== null && world.has(parent, Slide) && world.isEnabled(entity, Item)) {
    measure.bind(world)(entity, new Box());
    const sprite = world.tryGet(entity, Sprite);
    if (sprite && world.has(entity, Caption)) throw new Error('it is both an image and a caption');
    if (sprite) world.drawList.images.frame(sprite.image, sprite.frame);
    return;
  }
  throw new Error('it is neither a slide nor an item on one');
}

/** Replaces the deck, as one change that can be undone. A bad file leaves it as it was. */
export function openDeck(world: World, source: string | Uint8Array): void {
  undoHistory(world).record('Open deck', () => {
    const old = slidesOf(world);
    const entities = readDocument(world, source, registry);
    if (entities.length === 0) throw new AbleError('BAD_DOCUMENT', 'Cannot open the deck: it has no slides.');
    for (const [index, entity] of entities.entries()) {
      try {
        checkEntity(world, entity);
      } catch (cause) {
        const reason = cause instanceof Error ? cause.message : String(cause);
        throw new AbleError('BAD_DOCUMENT', `Cannot open the deck at entities[${index}]: ${reason}`, { cause });
      }
    }
    for (const slide of old) world.despawn(slide);
    showSlide(world, 0);
  });
}

/** The slide in view, without the marks of the editor. */
export function exportSvg(world: World): string {
  const wasOn = world.systems.some(({ name, enabled }) => name === drawSelection.name && enabled);
  world.switchSystem(drawSelection, false);
  try {
    return toSvg(world.draw());
  } finally {
    world.switchSystem(drawSelection, wasOn);
  }
}
