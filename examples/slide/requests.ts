import { defineResource, defineSystem, getField, Position, setField, text, undoHistory } from 'able-ecs';
import type { Entity, World } from 'able-ecs';
import { Delete, Move, Reorder } from './commands.ts';
import { Editor, Grip, Pressable } from './components.ts';
import { openDeck } from './files.ts';
import { addItem, fillAll, press, selectedItem, selectNext, setFillable } from './items.ts';
import { KINDS } from './prefabs.ts';
import { resize } from './resize.ts';
import { addSlide, deleteSlide, shiftSlide, showSlide, slideIndex } from './slides.ts';
import { endGesture, gesture, redo, undo } from './undo.ts';

/** What the last step has to tell the user. The wording of an error differs between engines, so no hash covers it. */
export const Notice = defineResource('Notice', { text: text() }, { cosmetic: true });

/** A field of an item or a slide, and the label under which setting it is undone. */
interface FieldEdit {
  readonly entity: Entity;
  readonly path: string;
  readonly value: unknown;
  readonly label: string;
}

function withSelection(world: World, act: (item: Entity<'Item' | 'Position' | 'Layer'>) => void): void {
  const item = selectedItem(world);
  if (item !== null) act(item);
}

function tell(world: World, message: string): void {
  world.resource(Notice).text = message;
}

/** These may be parts of one gesture. Any other request ends it. */
const GESTURES = {
  set(world: World, { entity, path, value, label }: FieldEdit): void {
    if (world.isAlive(entity)) gesture(world, label, () => setField(world, entity, path, value));
  },
  /** Nudges the selection or, without one, turns the page. */
  arrow(world: World, { across, down, stride }: { across: number; down: number; stride: number }): void {
    const item = selectedItem(world);
    if (item === null) return showSlide(world, slideIndex(world) + across + down);
    const { x, y } = world.get(item, Position);
    gesture(world, 'Nudge', () => Move.bind(world)(item, { x: x + across * stride, y: y + down * stride }));
  },
  /** A drag on the slide ends by itself, in the step that sees it let go. */
  commit(world: World): void {
    if (world.resource(Grip).holds === 'nothing') endGesture(world);
  },
};

const REQUESTS = {
  ...GESTURES,
  undo: (world: World) => undo(world),
  redo: (world: World) => redo(world),
  add(world: World, name: string): void {
    const kind = KINDS.find((one) => one.name === name);
    if (kind) addItem(world, kind);
  },
  paint: (world: World, color: number) => void (world.resource(Editor).paint = color),
  fillAll: (world: World) => tell(world, `Filled what is Fillable on this slide: ${fillAll(world)}.`),
  selectNext: (world: World) => selectNext(world),
  deselect: (world: World) => void (world.resource(Editor).selected = null),
  fillable: (world: World, isOn: boolean) => withSelection(world, (item) => setFillable(world, item, isOn)),
  press: (world: World) => withSelection(world, (item) => world.has(item, Pressable) && press(world, item)),
  reorder: (world: World, front: boolean) => withSelection(world, (item) => Reorder.bind(world)(item, { front })),
  delete: (world: World) => withSelection(world, (item) => Delete.bind(world)(item)),
  picture(world: World, image: string): void {
    world.drawList.images.frame(image);
    withSelection(world, (item) =>
      undoHistory(world).record('Picture', () => {
        setField(world, item, 'Sprite.image', image);
        resize.bind(world)(item, Number(getField(world, item, 'Sprite.width')), 1);
      }),
    );
  },
  turn: (world: World, by: number) => showSlide(world, slideIndex(world) + by),
  addSlide: (world: World) => addSlide(world),
  shiftSlide: (world: World, by: number) => shiftSlide(world, by),
  deleteSlide: (world: World) => deleteSlide(world),
  open(world: World, { name, source }: { name: string; source: string }): void {
    openDeck(world, source);
    tell(world, `Opened ${name}.`);
  },
};

type Requests = typeof REQUESTS;

/** Sends the editor an input command. That is the only way in which the page changes the deck, so a replay holds it all. */
export type Ask = <Name extends keyof Requests>(name: Name, data?: Parameters<Requests[Name]>[1]) => void;

/** Carries out what the page asks for. A request that fails changes nothing, and leaves its message as the notice. */
export const obeyRequests = defineSystem('obeyRequests', (world) => {
  const notice = world.resource(Notice);

  function obey(name: string, data: unknown): void {
    if (!Object.hasOwn(REQUESTS, name)) return;
    const request = REQUESTS[name as keyof Requests] as (world: World, data: unknown) => void;
    try {
      if (!Object.hasOwn(GESTURES, name)) endGesture(world);
      request(world, data);
    } catch (error) {
      notice.text = error instanceof Error ? error.message : String(error);
    }
  }

  return () => {
    const { events } = world.input;
    if (notice.text !== '') notice.text = '';
    for (let i = 0; i < events.length; i++) {
      const event = events[i];
      if (event.type === 'command') obey(event.name, event.data);
    }
  };
});
