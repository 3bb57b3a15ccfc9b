import { clamp, defineSimd, lerp, Position, sin, Velocity } from 'able-ecs';
import { Pose, Temper } from '../components.ts';
import { floorAt, SEA_LEVEL } from '../habitat.ts';

const TURN = 2 * Math.PI;

/** Derives each pose from where the animal is, and how it moves. */
export const animate = defineSimd(
  'animate',
  { pose: Pose, position: Position, velocity: Velocity, temper: Temper },
  ({ pose, position, velocity, temper }, { dt }) => {
    const beat = pose.beat + temper.pace * dt * 11;
    pose.beat = beat >= TURN ? beat - TURN : beat;
    const stroke = sin(beat);

    const isWet = position.y > SEA_LEVEL - 8;
    const isOnLand = floorAt(position.x, temper.lane) - position.y < 14 && !isWet;
    pose.standing = lerp(pose.standing, Number(isOnLand), Math.min(dt * 5, 1));
    pose.flap = isWet ? stroke * 0.2 + 0.35 : stroke * 0.85 + 0.15;

    const side = velocity.x < 0 ? -1 : 1;
    const speed = Math.abs(velocity.x);
    pose.facing = clamp(speed * (1 / 28), 0.2, 1) * side * (isWet ? stroke * 0.04 + 1 : 1);
    pose.tilt = ((velocity.y / (speed + Math.abs(velocity.y) + 40)) * 1.3 + stroke * 0.04) * side;
  },
);
