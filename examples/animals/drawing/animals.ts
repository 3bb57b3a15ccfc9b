import { defineSystem, Position, Velocity, type System, type Term } from 'able-ecs';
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
const DOG = PICTURES.indexOf('dog');
const FIRST_IN_NEED_OF_A_MASK = PICTURES.indexOf('bird-red');

/** Draws the animals that match a term: bodies, then wings for those that have them, then diving masks. */
export function drawAnimals(name: string, group: Term): System {
  return defineSystem(name, (world) => {
    const list = world.drawList;
    const animals = world.query(Body, Look, Pose, Velocity, group);
    const flyers = world.query(Body, Look, Pose, Velocity, HasWings, group);
    const divers = world.query(Body, Look, Pose, Velocity, Divable, group);
    const time = world.resource(Time);
    const position = world.store(Position);
    const velocity = world.store(Velocity);
    const { beat, tilt, facing, standing, flap } = world.store(Pose);
    const { length } = world.store(Body);
    const { span } = world.store(HasWings);
    const { picture } = world.store(Look);
    const frames = Int32Array.from(PICTURES, (image) => list.images.frame(image));
    const [trot, wing, mask] = ['dog-trot', 'wing', 'mask'].map((image) => list.images.frame(image));
    // In an array, because a fraction in a closure's variable is boxed.
    const shared = new Float32Array(2);
    const SCALE = 0;
    const LAG = 1;

    function place(frame: number, id: number): number {
      const item = list.sprite(frame);
      const scale = length[id] * shared[SCALE];
      list.x[item] = position.x[id] - velocity.x[id] * shared[LAG];
      list.y[item] = position.y[id] - velocity.y[id] * shared[LAG] - standing[id] * scale * (96 * FEET);
      list.scaleX[item] = scale * facing[id];
      list.scaleY[item] = scale;
      list.rotation[item] = tilt[id];
      return item;
    }

    function drawBodies(): void {
      const { ids, count } = animals;
      list.reserve(count);
      for (let i = 0; i < count; i++) {
        const id = ids[i];
        place(picture[id] === DOG && beat[id] > Math.PI ? trot : frames[picture[id]], id);
      }
    }

    function drawWings(): void {
      const { ids, count } = flyers;
      for (let i = 0; i < count; i++) {
        const id = ids[i];
        const item = place(wing, id);
        const size = 0.5 + 0.28 * Math.min(2.5, span[id] / (length[id] + 0.01));
        list.anchorX[item] = 0.76;
        list.anchorY[item] = 0.92;
        list.scaleX[item] *= size;
        list.scaleY[item] *= size * flap[id];
      }
    }

    function drawMasks(): void {
      const { ids, count } = divers;
      for (let i = 0; i < count; i++) if (picture[ids[i]] >= FIRST_IN_NEED_OF_A_MASK) place(mask, ids[i]);
    }

    return (alpha) => {
      shared[SCALE] = SCALE_PER_METRE * Math.min(1, Math.cbrt(SMALL_CROWD / animals.count));
      shared[LAG] = (1 - alpha) * time.step;
      drawBodies();
      if (animals.count > DETAILED_CROWD) return;
      drawWings();
      drawMasks();
    };
  });
}
