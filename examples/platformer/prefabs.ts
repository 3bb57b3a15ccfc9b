import {
  Acceleration,
  Animated,
  ArcadeBody,
  Collider,
  definePrefab,
  Drag,
  Emitter,
  Fillable,
  Layer,
  Lifetime,
  Recoloring,
  Resizing,
  Solid,
  Sprite,
  Square,
} from 'able-ecs';
import { Checkpoint, Harmful, Patrol, Player, Shuttle, Springy, Stompable, Treasure } from './components.ts';

export const HERO_HEIGHT = 14;
/** The height of its picture, and the place in that of its middle. */
export const HERO_PICTURE = 24;
export const HERO_ANCHOR = 1 - HERO_HEIGHT / 2 / HERO_PICTURE;

export const Hero = definePrefab('Hero', [
  Player,
  ArcadeBody({ maxFallSpeed: 380 }),
  Collider({ width: 10, height: HERO_HEIGHT }),
  Sprite({ image: 'hero', anchorY: HERO_ANCHOR }),
  Animated({ tag: 'idle' }),
  Layer({ index: 1 }),
]);

// These get their pictures from the tiles that stand for them in a map.
export const Coin = definePrefab('Coin', [Treasure({ points: 10, coins: 1 }), Collider({ radius: 7 })]);
export const Heart = definePrefab('Heart', [Treasure({ points: 100, hearts: 1 }), Collider({ radius: 7 })]);
export const Slime = definePrefab('Slime', [
  Harmful,
  Stompable,
  Patrol,
  ArcadeBody,
  Collider({ width: 12, height: 10, offsetY: 3 }),
]);
export const Bee = definePrefab('Bee', [
  Harmful,
  Stompable({ points: 80 }),
  Shuttle,
  Collider({ width: 11, height: 9, offsetY: 1 }),
]);
export const Spikes = definePrefab('Spikes', [Harmful, Collider({ width: 10, height: 6, offsetY: 5 })]);
export const Toadstool = definePrefab('Toadstool', [Springy, Collider({ width: 12, height: 10, offsetY: 3 })]);
export const Lantern = definePrefab('Lantern', [Checkpoint, Collider({ width: 12, height: 160 })]);
export const Lift = definePrefab('Lift', [Shuttle, Solid({ oneWay: true })]);
export const Flag = definePrefab('Flag', [Collider({ width: 12, height: 160 })]);

/** The classes that an object of a map may have. */
export const MAP_PREFABS = [Hero, Coin, Heart, Slime, Bee, Spikes, Toadstool, Lantern, Lift, Flag];

const Speck = definePrefab('Speck', [
  Square({ side: 3 }),
  Fillable,
  Layer({ index: 3 }),
  Lifetime({ seconds: 0.45 }),
  Resizing,
]);
const Dust = definePrefab('Dust', [Speck, Drag({ rate: 5 })], { pool: 80 });
const Glint = definePrefab('Glint', [Speck, Drag({ rate: 4 }), Recoloring({ from: 0xffffff, to: 0xffb81f })], {
  pool: 120,
});
const Droplet = definePrefab(
  'Droplet',
  [Speck, Fillable({ color: 0xbfeaff }), Acceleration({ y: 500 }), Lifetime({ seconds: 0.8 })],
  { pool: 40 },
);

export const PARTICLES = [Dust, Glint, Droplet];

// Each of these throws its particles, and is gone.
const Brief = Lifetime({ seconds: 0.04 });
const UP = -Math.PI / 2;
export const Puff = definePrefab(
  'Puff',
  [Brief, Emitter({ particle: 'Dust', pending: 6, speed: 55, angle: UP, spread: 3 })],
  { pool: 8 },
);
export const Sparkle = definePrefab('Sparkle', [Brief, Emitter({ particle: 'Glint', pending: 9, speed: 90 })], {
  pool: 8,
});
export const Splash = definePrefab(
  'Splash',
  [Brief, Emitter({ particle: 'Droplet', pending: 20, speed: 220, angle: UP, spread: 1 })],
  { pool: 2 },
);
