// Prints the bytes of garbage in a steady step and frame.
import { Camera, Follow, Orbit, Position, Rotation, Shake, Time } from 'able-ecs';
import { showcase } from './showcase.ts';
import { steadyGarbage } from '../../support/steady-garbage.ts';

const world = showcase.createWorld();
const target = world.spawn(Position({ x: 0.5 }));
world.spawn(Follow({ target, lag: 0.3 }), Orbit({ target, speed: 1 }), Shake({ strength: 3, decay: 0 }));
world.add(world.query(Camera).first, Camera({ zoom: 0.9 }), Rotation({ angle: 0.1 }));
world.resource(Time).scale = 0.9;
world.input.point(460.5, 324.5, true);
world.input.push({ type: 'pointer', index: 1, x: 80.5, y: 310.5, down: true });
world.input.push({ type: 'pointer', index: 2, x: 300.5, y: 100.5, down: true });

function frame() {
  world.step(0.0166);
  world.draw(0.4);
}
console.log(steadyGarbage(frame, 1500));
