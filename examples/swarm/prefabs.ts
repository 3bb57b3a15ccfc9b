import {
  Blend,
  Caption,
  Circle,
  Collider,
  definePrefab,
  Drag,
  Emitter,
  Fading,
  Fillable,
  Flash as HitFlash,
  Layer,
  Lifetime,
  Light,
  Numeral,
  Outline,
  Recoloring,
  Resizing,
  Rotation,
  Spin,
  Sprite,
  Velocity,
} from 'able-ecs';
import { Bug, Circling, Hero, Powers, Swelling, Weapon } from './components.ts';

// Collision layers. Bugs do not meet each other here: `jostle` keeps them apart for far less.
const BUGS = 2;
const HERO = 4;
const WEAPONS = 8;
const PICKUPS = 16;

export const DEW_POOL = 300;
/** The most entities there are beside the bugs. */
export const OTHER_ENTITIES = 2500;

const GLOWING = Blend({ mode: 'add' });

const Flier = definePrefab('Flier', [
  Bug,
  Velocity,
  Rotation,
  Collider({ radius: 7, layer: BUGS, mask: HERO | WEAPONS }),
]);

export const Moth = definePrefab('Moth', [
  Flier,
  Bug({ speed: 85, warPaint: 0xff5d8f }),
  Sprite({ image: 'moth', width: 17 }),
]);

export const Wasp = definePrefab('Wasp', [
  Flier,
  Bug({ speed: 150, warPaint: 0xff9447 }),
  Sprite({ image: 'wasp', width: 21 }),
]);

export const Beetle = definePrefab('Beetle', [
  Flier,
  Bug({ speed: 65, toughness: 6, warPaint: 0xff4545 }),
  Collider({ radius: 13 }),
  Sprite({ image: 'beetle', width: 32 }),
  // The other bugs do not outlive a hit.
  HitFlash({ amount: 0, fade: 5 }),
]);

export const Firefly = definePrefab('Firefly', [
  Hero,
  Powers,
  Velocity,
  Rotation({ angle: -Math.PI / 2 }),
  Collider({ radius: 8, layer: HERO, mask: BUGS | PICKUPS }),
  Sprite({ image: 'firefly', width: 52 }),
  Layer({ index: 2 }),
  Light({ radius: 110, color: 0xffb43c, intensity: 0.25 }),
  HitFlash({ color: 0xff2d55, amount: 0, fade: 1.5 }),
]);

const Harmful = definePrefab('Harmful', [Weapon, Collider({ layer: WEAPONS, mask: BUGS })]);

export const Bolt = definePrefab(
  'Bolt',
  [
    Harmful,
    Collider({ radius: 6 }),
    Velocity,
    Rotation,
    Lifetime({ seconds: 0.6 }),
    Sprite({ image: 'bolt', width: 40, anchorX: 0.85 }),
    GLOWING,
    Light({ radius: 46, color: 0xffb347, intensity: 0.45 }),
  ],
  { pool: 200 },
);

export const Ward = definePrefab('Ward', [
  Harmful,
  Weapon({ damage: 3 }),
  Collider({ radius: 20 }),
  Circling,
  Spin({ speed: 9 }),
  Sprite({ image: 'ward' }),
  Light({ radius: 70, color: 0xffe66b, intensity: 0.3 }),
]);

/** A ring of light that kills all that it reaches. */
export const Flash = definePrefab(
  'Flash',
  [
    Harmful,
    Weapon({ damage: 99 }),
    Swelling({ radius: 330 }),
    Circle({ radius: 1 }),
    Fillable({ color: 0xffe66b, alpha: 0.25 }),
    Outline({ color: 0xfff6c8, width: 6 }),
    Lifetime({ seconds: 0.5 }),
    Fading,
    GLOWING,
  ],
  { pool: 4 },
);

export const Dew = definePrefab(
  'Dew',
  [
    Collider({ radius: 14, layer: PICKUPS, mask: HERO }),
    Drag({ rate: 5 }),
    Lifetime({ seconds: 14 }),
    Resizing({ to: 0.5 }),
    Sprite({ image: 'dew', width: 26 }),
    Light({ radius: 42, color: 0x2dff9a, intensity: 0.3 }),
  ],
  { pool: DEW_POOL },
);

export const Spark = definePrefab(
  'Spark',
  [
    Sprite({ image: 'glow', width: 22 }),
    GLOWING,
    Drag({ rate: 4 }),
    Lifetime({ seconds: 0.5 }),
    Resizing,
    Recoloring({ from: 0xfff3b0, to: 0xff4d7d }),
  ],
  { pool: 1200 },
);

/** Tells how hard a bug was hit. */
export const Damage = definePrefab(
  'Damage',
  [
    Caption({ font: 'digits', size: 34, color: 0xfff3b0 }),
    Numeral,
    Velocity({ y: -150 }),
    Drag({ rate: 4 }),
    Lifetime({ seconds: 0.6 }),
    Resizing({ from: 1.2, to: 0.7 }),
    Fading({ to: 0.3 }),
    Layer({ index: 3 }),
  ],
  { pool: 120 },
);

/** Flares, throws a few sparks, and is gone. */
export const Puff = definePrefab(
  'Puff',
  [
    Emitter({ particle: 'Spark', pending: 5, speed: 220 }),
    Lifetime({ seconds: 0.04 }),
    Light({ radius: 40, color: 0xfff3d6, intensity: 0.8 }),
  ],
  { pool: 120 },
);
