import { Camera, defineSystem, Follow, not, Orbit, PanZoom, Position, Rotation, type Id, type World } from 'able-ecs';
import { fitView, isTall } from '../sandbox/small-screen.ts';
import { HEIGHT, Selected, WIDTH } from './components.ts';

const MIDDLE = { x: WIDTH / 2, y: HEIGHT / 2 };
const CONTROLLERS = [Follow, PanZoom, Orbit];

/** Each is a component beside `Camera`, or none. */
export const CONTROLS = ['fixed', 'follow', 'pan', 'orbit'] as const;

export function spawnCamera(world: World): void {
  world.spawn(Camera, Position(MIDDLE), Rotation);
}

export function controlOf(world: World, camera: Id): (typeof CONTROLS)[number] {
  return CONTROLS[CONTROLLERS.findIndex((controller) => world.has(camera, controller)) + 1];
}

/** Swaps the camera's controller on command, and keeps it out of the way while a shape is dragged. */
export const controlCamera = defineSystem('controlCamera', (world) => {
  const pointer = world.input.pointer();
  const cameras = world.query(Camera);
  const selected = world.query(Selected);

  function swap(camera: Id, control: unknown): void {
    for (const controller of CONTROLLERS) world.remove(camera, controller);
    world.add(camera, Camera({ zoom: 1 }), Position(MIDDLE), Rotation({ angle: 0 }));
    if (control === 'follow') world.add(camera, Follow({ lag: 0.4 }), Camera({ zoom: 1.6 }));
    if (control === 'pan') world.add(camera, PanZoom({ minZoom: 0.5, maxZoom: 8 }));
    if (control === 'orbit') world.add(camera, Orbit({ ...MIDDLE, speed: 0.2 }), Camera({ zoom: 0.75 }));
  }

  return () => {
    const camera = cameras.first;
    const shape = selected.first;
    if (camera === null || shape === null) return;
    const { events } = world.input;
    for (let i = 0; i < events.length; i++) {
      const event = events[i];
      if (event.type === 'command' && event.name === 'camera') swap(camera, event.data);
    }
    if (world.has(camera, Follow)) world.ref(camera, Follow).target = shape;
    for (let i = 0; i < CONTROLLERS.length; i++) {
      if (world.ref(shape, Selected).dragged) world.disable(camera, CONTROLLERS[i]);
      else if (!pointer.released) world.enable(camera, CONTROLLERS[i]);
    }
  };
});

/** Turns the paper on an upright phone, unless the camera follows drags, which it takes to be upright. */
export const turnPaper = defineSystem('turnPaper', (world) => {
  const { view } = world.drawList;
  const unsteered = world.query(Camera, not(PanZoom), not(Orbit));
  return () => fitView(view, WIDTH, HEIGHT, unsteered.count > 0 && isTall(view));
});
