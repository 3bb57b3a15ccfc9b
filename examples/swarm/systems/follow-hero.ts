import { defineKernel, Position, Velocity } from 'able-ecs';
import { Circling, Storm } from '../components.ts';
import { Dew } from '../prefabs.ts';

/** In pixels. */
const WARD_DISTANCE = 78;
const MAGNET_REACH = 150;
/** In pixels a second. */
const DEW_SPEED = 460;

export const circleHero = defineKernel(
  'circleHero',
  { circling: Circling, position: Position, storm: Storm },
  ({ circling, position, storm }) => {
    const angle = storm.clock.mul(4).add(circling.lead);
    position.x.set(storm.preyX.add(angle.cos().mul(WARD_DISTANCE)));
    position.y.set(storm.preyY.add(angle.sin().mul(WARD_DISTANCE)));
  },
);

export const attractDew = defineKernel(
  'attractDew',
  { dew: Dew, position: Position, velocity: Velocity, storm: Storm },
  ({ position, velocity, storm }) => {
    const gapX = storm.preyX.sub(position.x);
    const gapY = storm.preyY.sub(position.y);
    const distance = gapX.mul(gapX).add(gapY.mul(gapY)).sqrt().max(1);
    const isNear = distance.lt(MAGNET_REACH);
    velocity.x.setIf(isNear, gapX.div(distance).mul(DEW_SPEED));
    velocity.y.setIf(isNear, gapY.div(distance).mul(DEW_SPEED));
  },
);
