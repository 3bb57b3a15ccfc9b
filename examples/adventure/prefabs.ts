import {
  Animated,
  ArcadeBody,
  Collider,
  definePrefab,
  Drag,
  Emitter,
  Fillable,
  Flash,
  Layer,
  Lifetime,
  Light,
  Recoloring,
  Resizing,
  Rotation,
  Solid,
  Sprite,
  Square,
  Velocity,
} from 'able-ecs';
import {
  Changing,
  Harmful,
  Healing,
  Health,
  Hunter,
  Item,
  Player,
  Seal,
  Stowed,
  Talker,
  Thrower,
} from './components.ts';

/** From the bottom up. The layers of the maps lie below 0. */
export const LAYERS = { floors: -9, walls: -2, things: 1, sparks: 2, roofs: 3, darkness: 4, marks: 5 };
const FIRE = 0xff9a50;

/** A picture of some height, which stands on the bottom edge of its box in LDtk and covers what is further north. */
const standing = (tag: string, height = 16, box = 16) => [
  Sprite({ image: 'sprites', frame: tag, anchorY: 1 - box / 2 / height }),
  Layer({ index: LAYERS.things, ySort: true }),
];
const moving = (tag: string, height = 16) => [...standing(tag, height), Animated({ tag })] as const;
const BODY = [ArcadeBody, Collider({ radius: 5 }), Flash({ amount: 0, fade: 5 })] as const;
const POST = [Solid, Collider({ radius: 6 })] as const;

export const Hero = definePrefab('Hero', [
  Player,
  Health({ hearts: 4, most: 4 }),
  ...BODY,
  ...moving('stand down', 20),
  Light({ radius: 40, color: FIRE }),
]);
export const Heart = definePrefab('Heart', [Healing, Collider({ radius: 6 }), ...standing('heart')], { pool: 24 });
export const Beacon = definePrefab('Beacon', [
  Talker({
    needs: 'ember',
    lines: ['The beacon is cold.'],
    thanks: ['You lay the ember in the bowl, and it roars into flame.'],
  }),
  Changing({ into: 'beacon lit', glow: 200, sound: 'fire' }),
  Solid,
  Collider({ width: 26, height: 14 }),
  ...moving('beacon', 64),
  Light({ radius: 0, color: FIRE }),
]);

/** One for each entity of the LDtk project, whose fields set those of the components. */
export const MAP_PREFABS = [
  Hero,
  Heart,
  Beacon,
  definePrefab('Villager', [Talker, ...POST, ...moving('keeper', 20)]),
  definePrefab('Sign', [Talker, ...POST, ...standing('sign')]),
  definePrefab('Chest', [Changing({ into: 'chest open' }), ...POST, ...moving('chest')]),
  definePrefab('Loot', [Item, Stowed, ...standing('key'), Light({ radius: 30 })]),
  definePrefab('Slime', [Hunter({ speed: 32 }), Health({ hearts: 2 }), ...BODY, ...moving('slime')]),
  definePrefab('Bat', [
    Hunter({ speed: 52, sight: 80 }),
    ...BODY,
    ...moving('bat'),
    Light({ radius: 14, color: 0xff7070 }),
  ]),
  definePrefab('Warden', [
    Thrower,
    Hunter({ speed: 30, sight: 130 }),
    Health({ hearts: 12 }),
    ...BODY,
    Collider({ radius: 7.5 }),
    ...moving('warden', 32),
    Light({ radius: 50, color: FIRE }),
  ]),
  definePrefab('Brazier', [
    Talker({ needs: 'lantern', lines: ['A cold brazier. You have nothing to light it with.'] }),
    Changing({ into: 'brazier lit', glow: 110, sound: 'fire' }),
    Seal,
    ...POST,
    ...moving('brazier', 32),
    Light({ radius: 16, color: FIRE }),
  ]),
  definePrefab('Gate', [
    Talker({ lines: ['Three flames are carved above the gate.'] }),
    Solid,
    Collider,
    ...standing('gate', 32),
  ]),
  definePrefab('Door', [
    Talker({ needs: 'key', lines: ['It is locked.'] }),
    Changing({ sound: 'gate' }),
    Solid,
    Collider,
    ...standing('door', 32),
  ]),
  definePrefab('Torch', [...POST, ...moving('brazier lit', 32), Light({ radius: 60, color: FIRE })]),
  definePrefab('House', [
    Solid,
    Collider({ width: 54, height: 28 }),
    ...standing('house', 64, 32),
    Light({ radius: 60, color: FIRE }),
  ]),
  definePrefab('Oak', [...POST, ...standing('oak', 48)]),
  definePrefab('Crystal', [...POST, ...standing('crystal'), Light({ radius: 44, color: 0x50b8ff })]),
];

const ABOVE = Layer({ index: LAYERS.sparks });

export const Slash = definePrefab(
  'Slash',
  [
    Sprite({ image: 'sprites', frame: 'slash' }),
    Animated({ tag: 'slash', plays: 1 }),
    Rotation,
    ABOVE,
    Collider({ radius: 12 }),
    Lifetime({ seconds: 0.16 }),
  ],
  { pool: 2 },
);
export const Cinder = definePrefab(
  'Cinder',
  [
    Harmful,
    ...moving('cinder'),
    ABOVE,
    Collider({ radius: 3 }),
    Velocity,
    Lifetime({ seconds: 3 }),
    Light({ radius: 24, color: FIRE }),
  ],
  { pool: 24 },
);
export const Spark = definePrefab(
  'Spark',
  [
    Square({ side: 3 }),
    Fillable,
    ABOVE,
    Drag({ rate: 4 }),
    Lifetime({ seconds: 0.55 }),
    Resizing,
    Recoloring({ from: 0xffffff, to: 0xff9a3c }),
  ],
  { pool: 120 },
);
/** Throws its sparks, and is gone. */
export const Burst = definePrefab(
  'Burst',
  [Lifetime({ seconds: 0.04 }), Emitter({ particle: 'Spark', pending: 12, speed: 90 })],
  { pool: 8 },
);
