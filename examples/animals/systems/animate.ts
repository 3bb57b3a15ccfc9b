import { defineKernel, Position, Velocity } from 'able-ecs';
import { Pose, Temper } from '../components.ts';
import { floorAt, SEA_LEVEL } from '../habitat.ts';

const TURN = 2 * Math.PI;

/** Derives each pose from where the animal is, and how it moves. */
export const animate = defineKernel(
  'animate',
  { pose: Pose, position: Position, velocity: Velocity, temper: Temper },
  ({ pose, position, velocity, temper }, { dt }) => {
    const beat = pose.beat.add(temper.pace.mul(dt).mul(11));
    pose.beat.set(beat.ge(TURN).select(beat.sub(TURN), beat));
    const stroke = beat.sin();

    const isWet = position.y.gt(SEA_LEVEL - 8);
    const isOnLand = floorAt(position.x, temper.lane).sub(position.y).lt(14).and(isWet.not());
    pose.standing.set(pose.standing.lerp(isOnLand.toFloat(), dt.mul(5).min(1)));
    pose.flap.set(isWet.select(stroke.mul(0.2).add(0.35), stroke.mul(0.85).add(0.15)));

    const side = velocity.x.lt(0).select(-1, 1);
    const speed = velocity.x.abs();
    const wriggle = isWet.select(stroke.mul(0.04).add(1), 1);
    pose.facing.set(
      speed
        .mul(1 / 28)
        .clamp(0.2, 1)
        .mul(side)
        .mul(wriggle),
    );
    const slope = velocity.y.div(speed.add(velocity.y.abs()).add(40));
    pose.tilt.set(slope.mul(1.3).add(stroke.mul(0.04)).mul(side));
  },
);
