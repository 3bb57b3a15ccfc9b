import {
  attachTo,
  Circle,
  Collider,
  Fillable,
  Layer,
  Outline,
  Polygon,
  Position,
  type Prefab,
  Rectangle,
  Sprite,
  type World,
} from 'able-ecs';
import { join, RigidBody } from 'able-ecs/rigid';
import { Boulder, Goblin, Granite, Ice, Keg, Rock, Roof, Timber, Wood } from './prefabs.ts';

const BEAM = 16;

/** Each piece is placed by its middle, and by the height above the ground of what it stands on. */
function builderOf(world: World) {
  const box = (kind: Prefab, x: number, floor: number, width: number, height: number) =>
    world.spawn(kind, Rectangle({ width, height, cornerRadius: 2 }), Position({ x, y: -floor - height / 2 }));
  return {
    box,
    goblin: (x: number, floor: number) => world.spawn(Goblin, Position({ x, y: -floor - 18 })),
    keg: (x: number, floor: number) => world.spawn(Keg, Position({ x, y: -floor - 19 })),
    roof: (x: number, floor: number, half = 52) =>
      world.spawn(Roof, Polygon({ points: [-half, 0, 0, -half * 0.8, half, 0] }), Position({ x, y: -floor })),
    rock: (x: number, points: number[]) => world.spawn(Rock, Polygon({ points }), Position({ x })),
    /** A post in the background, which stones fly past. */
    post: (x: number, height: number) => {
      const post = box(Timber, x, 0, 14, height);
      world.add(post, Collider({ layer: 0 }));
      world.add(post, Layer({ order: -1 }));
      world.add(post, Fillable({ color: 0xb59c7c }));
      world.add(post, Outline({ color: 0x97805f }));
      return post;
    },
    /** Two posts and a beam. Returns the height of its top. */
    storey: (kind: Prefab, x: number, floor: number, width = 100, height = 70): number => {
      for (const side of [-1, 1]) box(kind, x + side * (width / 2 - 12), floor, BEAM, height);
      box(kind, x, floor + height, width, BEAM);
      return floor + height + BEAM;
    },
  };
}

interface Level {
  readonly name: string;
  readonly stones: number;
  build(make: ReturnType<typeof builderOf>, world: World): void;
}

export const LEVELS: readonly Level[] = [
  {
    name: 'The watchtower',
    stones: 3,
    build({ storey, goblin, roof }) {
      const first = storey(Wood, 640, 0);
      const second = storey(Wood, 640, first);
      roof(640, storey(Wood, 640, second));
      goblin(640, second);
      goblin(770, storey(Ice, 770, 0));
    },
  },
  {
    name: 'The wrecking ball',
    stones: 3,
    build({ storey, goblin, roof, box, post }, world) {
      post(440, 340);
      const jib = box(Timber, 495, 340, 150, 14);
      const ball = world.spawn(
        Boulder,
        Circle({ radius: 28 }),
        Sprite({ width: 60 }),
        RigidBody({ density: 1.6, damping: 0.25 }),
        Position({ x: 545, y: -130 }),
      );
      join(world, jib, ball, { kind: 'rope', anchorAX: 50 });
      const first = storey(Granite, 660, 0);
      const second = storey(Ice, 660, first);
      roof(660, storey(Wood, 660, second));
      goblin(660, first);
      goblin(660, second);
      goblin(790, storey(Wood, 790, storey(Wood, 790, 0)));
    },
  },
  {
    name: 'The seesaw',
    stones: 3,
    build({ storey, goblin, box, rock, keg }, world) {
      rock(400, [-70, 0, -30, -90, 0, -120, 25, -100, 50, 0]);
      const pivot = rock(640, [-34, 0, 0, -74, 34, 0]);
      const plank = box(Timber, 640, 62, 320, BEAM);
      world.add(plank, RigidBody({ kind: 'dynamic', friction: 1 }));
      join(world, pivot, plank, { kind: 'pin', motorForce: 40_000 });
      for (const x of [535, 745]) {
        goblin(x, 78);
        goblin(x, storey(Wood, x, 78, 90, 60));
      }
      keg(850, 0);
    },
  },
  {
    name: 'The windmill',
    stones: 4,
    build({ storey, goblin, roof, box, post, keg }, world) {
      const mast = post(400, 200);
      const sails = box(Timber, 400, 192, 190, BEAM);
      world.add(sails, RigidBody({ kind: 'dynamic', density: 3 }));
      world.add(sails, Fillable({ color: 0xf6ecd2 }));
      attachTo(
        world,
        world.spawn(
          Timber,
          Rectangle({ width: BEAM, height: 190, cornerRadius: 2 }),
          Fillable({ color: 0xf6ecd2 }),
          RigidBody({ density: 3 }),
        ),
        sails,
      );
      join(world, mast, sails, { kind: 'pin', motorSpeed: 0.9 });
      for (const x of [620, 800]) {
        const first = storey(Granite, x, 0);
        goblin(x, first);
        roof(x, storey(x < 700 ? Ice : Wood, x, first));
      }
      keg(710, 0);
      goblin(800, 0);
    },
  },
  {
    name: 'The keep',
    stones: 4,
    build({ storey, goblin, roof, box, post, keg, rock }, world) {
      post(395, 330);
      const jib = box(Timber, 455, 330, 150, 14);
      const swing = box(Wood, 475, 170, 90, BEAM);
      for (const x of [-36, 36]) join(world, jib, swing, { kind: 'rope', anchorAX: 20 + x, anchorBX: x });
      goblin(475, 186);
      rock(710, [-190, 0, -160, -40, 160, -40, 190, 0]);
      const floors = [610, 710, 810].map((x) => storey(Granite, x, 40));
      goblin(610, 40);
      keg(710, 40);
      goblin(810, 40);
      const [second] = [660, 760].map((x) => storey(Wood, x, floors[0]));
      goblin(760, floors[0]);
      goblin(710, second);
      roof(710, storey(Ice, 710, second));
    },
  },
];

export function buildLevel(world: World, level: number): void {
  LEVELS[level].build(builderOf(world), world);
}
