import { defineSystem, type EachFields, Position, type System, type Term, Velocity } from 'able-ecs';
import { Body, Divable, HasWings } from '../capabilities.ts';
import { Look, PICTURES, Pose, Time } from '../components.ts';

/** The scale of a picture for each metre of its animal, in a small crowd. */
export const SCALE_PER_METRE = 0.43;
/** How far the feet are below the middle, in heights of the picture. */
export const FEET = 0.37;

/** Up to this many are drawn at full size. More shrink, so that the picture stays about as full. */
const SMALL_CROWD = 60;
/** Among more, wings and masks would be too small to see. */
const DETAILED_CROWD = 12_000;
const FIRST_IN_NEED_OF_A_MASK = PICTURES.indexOf('bird-red');

/** Draws the animals that match a term: bodies, then wings for those that have them, then diving masks. */
export function drawAnimals(name: string, group: Term): System {
  return defineSystem(name, (world) => {
    const list = world.drawList;
    const shown = { body: Body, look: Look, pose: Pose, position: Position, velocity: Velocity, group };
    const animals = world.query(Body, Look, Pose, Velocity, group);
    const time = world.resource(Time);
    const frames = Object.fromEntries(PICTURES.map((image) => [image, list.images.frame(image)]));
    const [trot, wing, mask] = ['dog-trot', 'wing', 'mask'].map((image) => list.images.frame(image));
    // In an array, because a fraction in a closure's variable is boxed.
    const shared = new Float32Array(2);
    const SCALE = 0;
    const LAG = 1;

    function place(frame: number, { body, pose, position, velocity }: EachFields<typeof shown>): number {
      const item = list.sprite(frame);
      const scale = body.length * shared[SCALE];
      list.x[item] = position.x - velocity.x * shared[LAG];
      list.y[item] = position.y - velocity.y * shared[LAG] - pose.standing * scale * (96 * FEET);
      list.scaleX[item] = scale * pose.facing;
      list.scaleY[item] = scale;
      list.rotation[item] = pose.tilt;
      return item;
    }

    const drawBodies = world.each(shown, (animal) => {
      const { picture } = animal.look;
      place(picture === 'dog' && animal.pose.beat > Math.PI ? trot : frames[picture], animal);
    });
    const drawWings = world.each({ ...shown, wings: HasWings }, (animal) => {
      const item = place(wing, animal);
      const size = 0.5 + 0.28 * Math.min(2.5, animal.wings.span / (animal.body.length + 0.01));
      list.anchorX[item] = 0.76;
      list.anchorY[item] = 0.92;
      list.scaleX[item] *= size;
      list.scaleY[item] *= size * animal.pose.flap;
    });
    const drawMasks = world.each({ ...shown, diver: Divable }, (animal) => {
      if (PICTURES.indexOf(animal.look.picture) >= FIRST_IN_NEED_OF_A_MASK) place(mask, animal);
    });

    return (alpha) => {
      shared[SCALE] = SCALE_PER_METRE * Math.min(1, Math.cbrt(SMALL_CROWD / animals.count));
      shared[LAG] = (1 - alpha) * time.step;
      list.reserve(animals.count);
      drawBodies();
      if (animals.count > DETAILED_CROWD) return;
      drawWings();
      drawMasks();
    };
  });
}
