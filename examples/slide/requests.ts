import {
  Caption,
  clamp,
  defineResource,
  defineSystem,
  getField,
  Position,
  setField,
  text,
  undoHistory,
} from 'able-ecs';
import type { Entity, World } from 'able-ecs';
import { Delete, Move, Reorder, Resize } from './commands.ts';
import { Editor, Grip, Pressable } from './components.ts';
import { openDeck } from './files.ts';
import { addItem, fillAll, press, selectedItem, selectNext, setFillable } from './items.ts';
import { growToLabel } from './labels.ts';
import { boxOf } from './measure.ts';
import { KINDS } from './prefabs.ts';
import { canStretch, isBareText, resize } from './resize.ts';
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
  /** Whether a rectangle round the item's text grows to hold it. */
  readonly grows?: boolean;
}

type Side = 'width' | 'height';

function withSelection(world: World, act: (item: Entity<'Item' | 'Position' | 'Layer'>) => void): void {
  const item = selectedItem(world);
  if (item !== null) act(item);
}

/** Resizes about the middle. An item that cannot stretch keeps its proportions. */
function setSide(world: World, item: Entity<'Item' | 'Position' | 'Layer'>, side: Side, length: number): void {
  const box = boxOf(world, item);
  const scale = canStretch(world, item) ? 1 : length / (box[side] || length);
  const size = { width: box.width * scale, height: box.height * scale, [side]: length };
  Resize.bind(world)(item, { x: box.x, y: box.y, ...size });
}

function tell(world: World, message: string): void {
  world.resource(Notice).text = message;
}

/** These may be parts of one gesture. Any other request ends it. */
const GESTURES = {
  set(world: World, { entity, path, value, label, grows }: FieldEdit): void {
    if (!world.isAlive(entity)) return;
    gesture(world, label, () => {
      setField(world, entity, path, value);
      if (grows) growToLabel(world, entity);
    });
  },
  /** Sets one side of the selection. */
  size(world: World, { side, length }: { side: Side; length: number }): void {
    withSelection(world, (item) => gesture(world, 'Resize', () => setSide(world, item, side, length)));
  },
  /** Lengthens one side of the selection or, for text alone, its size. */
  grow(world: World, { side, by }: { side: Side; by: number }): void {
    const grow = (item: Entity<'Item' | 'Position' | 'Layer'>): void => {
      if (world.has(item, Caption) && isBareText(world, item)) {
        world.set(item, Caption, { size: clamp(world.get(item, Caption).size + by / 2, 8, 400) });
      } else setSide(world, item, side, boxOf(world, item)[side] + by);
    };
    withSelection(world, (item) => gesture(world, 'Resize', () => grow(item)));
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
  /** A second finger has come, so the first neither drags nor presses. */
  letGo: (world: World) => void (world.resource(Grip).holds = 'nothing'),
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
        resize(world, item, Number(getField(world, item, 'Sprite.width')), 1);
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
