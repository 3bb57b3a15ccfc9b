import { defineSimd, Position, Velocity } from 'able-ecs';
import { Circling, Storm } from '../components.ts';
import { Dew } from '../prefabs.ts';

/** In pixels. */
const WARD_DISTANCE = 78;
const MAGNET_REACH = 150;
/** In pixels a second. */
const DEW_SPEED = 460;

export const circleHero = defineSimd(
  'circleHero',
  { circling: Circling, position: Position, storm: Storm },
  ({ circling, position, storm }) => {
    const angle = storm.clock * 4 + circling.lead;
    position.x = storm.preyX + Math.cos(angle) * WARD_DISTANCE;
    position.y = storm.preyY + Math.sin(angle) * WARD_DISTANCE;
  },
);

export const attractDew = defineSimd(
  'attractDew',
  { dew: Dew, position: Position, velocity: Velocity, storm: Storm },
  ({ position, velocity, storm }) => {
    const gapX = storm.preyX - position.x;
    const gapY = storm.preyY - position.y;
    const distance = Math.max(Math.sqrt(gapX * gapX + gapY * gapY), 1);
    if (distance >= MAGNET_REACH) return;
    velocity.x = (gapX / distance) * DEW_SPEED;
    velocity.y = (gapY / distance) * DEW_SPEED;
  },
);
