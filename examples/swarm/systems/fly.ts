import { clamp, defineSimd, Position, Rotation, Sprite, Velocity } from 'able-ecs';
import { Bug, Storm } from '../components.ts';

const TURN = 2 * Math.PI;
/** In radians a second, when the goal is straight to one side. */
const AGILITY = 4;
/** The speed with which a bug yields to each bug more on one side, and the most that it yields. */
const YIELD = 45;
const MOST_YIELD = 110;

function toward(x: number, y: number): { x: number; y: number; distance: number } {
  'use simd';
  const distance = Math.max(Math.sqrt(x * x + y * y), 0.001);
  return { x: x / distance, y: y / distance, distance };
}

/** Turns hunters to their prey and the rest along their lanes, and sends each the way that it faces. */
export const fly = defineSimd(
  'fly',
  { bug: Bug, position: Position, velocity: Velocity, rotation: Rotation, storm: Storm },
  ({ bug, position, velocity, rotation, storm }, { dt }) => {
    const prey = toward(storm.preyX - position.x, storm.preyY - position.y);
    const out = toward(position.x - storm.x, position.y - storm.y);

    // Each lane is an oval, turned a little further than the one inside it. Where they crowd, spiral arms appear.
    const twist = bug.lane * 9 - storm.clock * 0.5;
    const bulge = (out.x * out.x - out.y * out.y) * Math.cos(twist) - out.x * out.y * 2 * Math.sin(twist);
    const radius = (storm.eye + bug.lane * storm.depth) * (bulge * 0.11 + 1);
    const stray = clamp((radius - out.distance) / 30, -2, 2);
    const lane = toward(out.x * stray - out.y, out.y * stray + out.x);

    const hunts = bug.rank < storm.hunters;
    const goalX = hunts ? prey.x : lane.x;
    const goalY = hunts ? prey.y : lane.y;
    const facingX = Math.cos(rotation.angle);
    const facingY = Math.sin(rotation.angle);
    rotation.angle += (facingX * goalY - facingY * goalX) * (dt * AGILITY);
    rotation.angle -= Math.floor(rotation.angle / TURN + 0.5) * TURN;
    velocity.x = facingX * bug.speed + clamp(bug.pushX * YIELD, -MOST_YIELD, MOST_YIELD);
    velocity.y = facingY * bug.speed + clamp(bug.pushY * YIELD, -MOST_YIELD, MOST_YIELD);
  },
);

/** Beats the wings. Hunters wear hot colours, and the rest go from teal to violet across the storm. */
export const flutter = defineSimd('flutter', { bug: Bug, sprite: Sprite, storm: Storm }, ({ bug, sprite, storm }) => {
  const beat = Math.sin(storm.clock * 18 + bug.rank);
  sprite.height = sprite.width * ((beat * 0.25) / bug.toughness + 0.85);
  const calm = ((50 + bug.lane * 70) << 16) | ((205 - bug.lane * 140) << 8) | 235;
  sprite.tint = bug.rank < storm.hunters ? bug.warPaint : calm;
});
