import { defineKernel, Position, Rotation, Sprite, Velocity, type KernelFloat } from 'able-ecs';
import { Bug, Storm } from '../components.ts';

const TURN = 2 * Math.PI;
/** In radians a second, when the goal is straight to one side. */
const AGILITY = 4;
/** The speed with which a bug yields to each bug more on one side, and the most that it yields. */
const YIELD = 45;
const MOST_YIELD = 110;

function toward(x: KernelFloat, y: KernelFloat): { x: KernelFloat; y: KernelFloat; distance: KernelFloat } {
  const distance = x.mul(x).add(y.mul(y)).sqrt().max(0.001);
  return { x: x.div(distance), y: y.div(distance), distance };
}

/** Turns hunters to their prey and the rest along their lanes, and sends each the way that it faces. */
export const fly = defineKernel(
  'fly',
  { bug: Bug, position: Position, velocity: Velocity, rotation: Rotation, storm: Storm },
  ({ bug, position, velocity, rotation, storm }, { dt }) => {
    const prey = toward(storm.preyX.sub(position.x), storm.preyY.sub(position.y));
    const out = toward(position.x.sub(storm.x), position.y.sub(storm.y));

    // Each lane is an oval, turned a little further than the one inside it. Where they crowd, spiral arms appear.
    const twist = bug.lane.mul(9).sub(storm.clock.mul(0.5));
    const cosineOfDouble = out.x.mul(out.x).sub(out.y.mul(out.y));
    const sineOfDouble = out.x.mul(out.y).mul(2);
    const bulge = cosineOfDouble.mul(twist.cos()).sub(sineOfDouble.mul(twist.sin()));
    const radius = storm.eye.add(bug.lane.mul(storm.depth)).mul(bulge.mul(0.11).add(1));
    const stray = radius.sub(out.distance).div(30).clamp(-2, 2);
    const lane = toward(out.x.mul(stray).sub(out.y), out.y.mul(stray).add(out.x));

    const hunts = bug.rank.lt(storm.hunters);
    const goalX = hunts.select(prey.x, lane.x);
    const goalY = hunts.select(prey.y, lane.y);
    const facingX = rotation.angle.cos();
    const facingY = rotation.angle.sin();
    const angle = rotation.angle.add(facingX.mul(goalY).sub(facingY.mul(goalX)).mul(dt.mul(AGILITY)));
    rotation.angle.set(angle.sub(angle.div(TURN).add(0.5).floor().mul(TURN)));
    velocity.x.set(facingX.mul(bug.speed).add(bug.pushX.mul(YIELD).clamp(-MOST_YIELD, MOST_YIELD)));
    velocity.y.set(facingY.mul(bug.speed).add(bug.pushY.mul(YIELD).clamp(-MOST_YIELD, MOST_YIELD)));
  },
);

/** Beats the wings. Hunters wear hot colours, and the rest go from teal to violet across the storm. */
export const flutter = defineKernel('flutter', { bug: Bug, sprite: Sprite, storm: Storm }, ({ bug, sprite, storm }) => {
  const beat = storm.clock.mul(18).add(bug.rank).sin();
  sprite.height.set(sprite.width.mul(beat.mul(0.25).div(bug.toughness).add(0.85)));
  const red = bug.lane.mul(70).add(50).toInt();
  const green = bug.lane.mul(-140).add(205).toInt();
  const calm = red.shiftLeft(16).or(green.shiftLeft(8)).or(235);
  sprite.tint.set(bug.rank.lt(storm.hunters).select(bug.warPaint, calm));
});
