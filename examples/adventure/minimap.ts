import {
  attachTo,
  Camera,
  CameraTexture,
  defineComponent,
  defineSystem,
  Fillable,
  Hud,
  type Id,
  Layer,
  LayerRange,
  Outline,
  Position,
  Rectangle,
  SeenBy,
  Sprite,
  Square,
  type World,
} from 'able-ecs';
import { Gauge, HeldBy, Item, Room } from './components.ts';
import { ERRANDS } from './items.ts';
import { CARD } from './look.ts';
import { Beacon, Hero, LAYERS } from './prefabs.ts';

/** The pixels of the world to one of the minimap. */
const SCALE = 16;
const FOG = 0x2c2650;

/** Marks where to go next. */
export const Goal = defineComponent('Goal', {}, { requires: [Position] });

/** A second camera draws the walls of the whole world into an image, which the HUD shows. */
export function spawnMinimap(
  world: World,
  { left, top, right, bottom }: Record<'left' | 'top' | 'right' | 'bottom', number>,
): void {
  const [width, height] = [Math.ceil((right - left) / SCALE), Math.ceil((bottom - top) / SCALE)];
  const shown = [LAYERS.floors, LAYERS.walls, LAYERS.marks];
  const except = Array.from({ length: LAYERS.marks - LAYERS.floors }, (_, i) => LAYERS.floors + i).filter(
    (layer) => !shown.includes(layer),
  );
  const camera = world.spawn(
    Camera({ zoom: 1 / SCALE }),
    Position({ x: (left + right) / 2, y: (top + bottom) / 2 }),
    CameraTexture({ image: 'minimap', width, height }),
    LayerRange({ except }),
  );
  // A room covers its walls until the hero has been there, and then goes below them as their floor.
  for (const room of world.query(Room))
    world.add(room, SeenBy({ camera }), Fillable({ color: FOG }), Layer({ index: LAYERS.marks }));
  const mark = (color: number, order: number) =>
    [
      Square({ side: 4 * SCALE }),
      Fillable({ color }),
      Outline({ width: SCALE, color: 0x120e22 }),
      Layer({ index: LAYERS.marks, order }),
    ] as const;
  world.spawn(Goal, ...mark(0xffd84a, 1));
  attachTo(world, world.spawn(...mark(0xffffff, 2)), world.query(Hero).first!);

  const corner = [Gauge, Hud({ anchorX: 1 }), Position({ x: -9 - width / 2, y: 9 + height / 2 })] as const;
  world.spawn(...corner, CARD, Rectangle({ width: width + 8, height: height + 8 }));
  world.spawn(...corner, Sprite({ image: 'minimap' }), Layer({ order: 1 }));
}

/** Puts the goal's mark on whoever has the next thing that the quest needs, and in the end on the beacon. */
export const markGoal = defineSystem('markGoal', (world) => {
  const [heroes, beacons, items] = [world.query(Hero), world.query(Beacon), world.query(Item)] as const;

  function nextErrand(): Id | null {
    let next: Id | null = beacons.first;
    let soonest = ERRANDS.length;
    for (const item of items) {
      const turn = ERRANDS.indexOf(world.ref(item, Item).kind);
      const holder = world.targets(item, HeldBy).first ?? item;
      if (turn < 0 || turn >= soonest || holder === heroes.first) continue;
      soonest = turn;
      next = holder;
    }
    return next;
  }

  return world.each({ goal: Goal, mark: Position }, ({ mark }) => {
    const next = nextErrand();
    if (!world.has(next, Position)) return;
    mark.x = world.ref(next, Position).x;
    mark.y = world.ref(next, Position).y;
  });
});
