import { AbleError, defineRegistry, PreviousPose, readDocument, Sprite } from 'able-ecs';
import { toSvg, undoHistory, writeDocument, type Entity, type World } from 'able-ecs';
import { Slide } from './components.ts';
import { hasTwoShapes, mend } from './mend.ts';
import { drawSelection } from './overlay.ts';
import { KINDS } from './prefabs.ts';
import { showSlide, slidesOf } from './slides.ts';
import { zoomTo } from './zoom.ts';

function writeDeck(world: World): string {
  return writeDocument(world, { entities: slidesOf(world), omit: [PreviousPose] });
}

export function saveDeck(world: World): string {
  // A paused editor has had no step in which to mend it.
  mend(world);
  return writeDeck(world);
}

/** Changes with the deck, and not with which slide is in view. */
export function describeDeck(world: World): string {
  return writeDeck(world).replaceAll(/^ *"disabled": true,\n/gm, '');
}

/** Refuses what is a valid document but no deck. */
function checkEntity(world: World, entity: Entity): void {
  const parent = world.parent(entity);
  if (!world.has(parent ?? entity, Slide)) throw new Error('it is neither a slide nor an item on one');
  if (hasTwoShapes(world, entity)) throw new Error('it is both a circle and a rectangle');
  const sprite = world.tryGet(entity, Sprite);
  if (sprite?.image) world.drawList.images.frame(sprite.image, sprite.frame);
}

/** Replaces the deck, as one change that can be undone. A bad file leaves it as it was. */
export function openDeck(world: World, source: string | Uint8Array): void {
  undoHistory(world).record('Open deck', () => {
    const old = slidesOf(world);
    // The inspector can give an item any capability that the world has met.
    const entities = readDocument(world, source, defineRegistry([...KINDS, ...world.components()]));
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
  const { view } = world.drawList;
  const { zoom, x, y } = view;
  zoomTo(view, 1);
  world.switchSystem(drawSelection, false);
  try {
    return toSvg(world.draw());
  } finally {
    world.switchSystem(drawSelection, wasOn);
    zoomTo(view, zoom, x, y);
  }
}
