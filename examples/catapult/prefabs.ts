import {
  Acceleration,
  Caption,
  Circle,
  definePrefab,
  Drag,
  Fading,
  Fillable,
  Layer,
  Lifetime,
  Outline,
  Rectangle,
  Resizing,
  Spin,
  Sprite,
  Square,
  Velocity,
} from 'able-ecs';
import { RigidBody } from 'able-ecs/rigid';
import { Breakable, Explosive, Foe, GRAVITY, Thrown } from './components.ts';

export const Wood = definePrefab('Wood', [
  RigidBody({ friction: 0.7 }),
  Breakable({ strength: 900, points: 50, chips: 0xd39a55 }),
  Fillable({ color: 0xe0a85e }),
  Outline({ color: 0x6b4220, width: 2 }),
]);
export const Roof = definePrefab('Roof', [Wood, Fillable({ color: 0xd0553f }), Breakable({ chips: 0xd0553f })]);
export const Ice = definePrefab('Ice', [
  RigidBody({ friction: 0.3, density: 0.8 }),
  Breakable({ strength: 260, points: 30, chips: 0xd8f4ff }),
  Fillable({ color: 0xbfeaff, alpha: 0.8 }),
  Outline({ color: 0x4e9cc8, width: 2 }),
]);
export const Granite = definePrefab('Granite', [
  RigidBody({ friction: 0.8, density: 2.6 }),
  Breakable({ strength: 1500, points: 100, chips: 0xa9b0bb }),
  Fillable({ color: 0xb4bac4 }),
  Outline({ color: 0x4b515c, width: 2 }),
]);
/** Part of the landscape. */
export const Timber = definePrefab('Timber', [
  RigidBody({ kind: 'fixed' }),
  Fillable({ color: 0x7c4c25 }),
  Outline({ color: 0x4a2c14, width: 2 }),
]);
export const Rock = definePrefab('Rock', [Timber, Fillable({ color: 0x8a8276 }), Outline({ color: 0x57514a })]);

export const Goblin = definePrefab('Goblin', [
  Foe,
  RigidBody({ bounce: 0.2, spinDamping: 3 }),
  Circle({ radius: 18 }),
  Breakable({ strength: 190, points: 1000, chips: 0x86d64b, sound: 'squeak' }),
  Sprite({ image: 'goblin', width: 56 }),
  Layer({ order: 1 }),
]);
export const Keg = definePrefab('Keg', [
  Explosive,
  RigidBody,
  Rectangle({ width: 32, height: 38 }),
  Breakable({ strength: 160, points: 200, chips: 0xffa23a, sound: 'boom' }),
  Sprite({ image: 'keg', width: 36 }),
]);
export const Boulder = definePrefab('Boulder', [
  RigidBody({ density: 5, bounce: 0.2, continuous: true }),
  Circle({ radius: 15 }),
  Sprite({ image: 'stone', width: 32 }),
]);
export const Shot = definePrefab('Shot', [Boulder, Thrown, RigidBody({ spinDamping: 2.5 })]);

export const Chip = definePrefab(
  'Chip',
  [
    Square({ side: 8 }),
    Fillable,
    Acceleration({ y: GRAVITY }),
    Spin({ speed: 9 }),
    Lifetime({ seconds: 0.8 }),
    Resizing,
    Layer({ index: 1 }),
  ],
  { pool: 160 },
);
export const Puff = definePrefab(
  'Puff',
  [
    Circle({ radius: 16 }),
    Fillable,
    Drag({ rate: 5 }),
    Lifetime({ seconds: 0.6 }),
    Fading({ from: 0.8 }),
    Resizing({ from: 0.5, to: 1.4 }),
    Layer({ index: 1 }),
  ],
  { pool: 96 },
);
export const Reward = definePrefab('Reward', [
  Caption({ size: 26, bold: true, color: 0xffe27a }),
  Outline({ color: 0x4a2c14, width: 4 }),
  Velocity({ y: -50 }),
  Lifetime({ seconds: 1.1 }),
  Fading,
  Layer({ index: 2 }),
]);
