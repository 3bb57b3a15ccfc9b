import {
  actions,
  clamp,
  defineActions,
  defineComponent,
  defineSystem,
  f64,
  Fillable,
  HudState,
  Position,
  Rectangle,
  Solid,
  states,
  type World,
} from 'able-ecs';
import { Flow, HEIGHT, WIDTH } from './court.ts';

export const PADDLE_WIDTH = 104;
export const PADDLE_Y = HEIGHT - 80;
/** By keys, in pixels a second. */
const SPEED = 640;

export const Paddle = defineComponent('Paddle', {
  /** Where the pointer last was: a mouse at rest must not fight the keys. */
  pointerX: f64(),
});

const Controls = defineActions({ move: 'horizontal' });

const steerPaddle = defineSystem('steerPaddle', (world) => {
  const { move } = actions(world, Controls);
  const flow = states(world, Flow);
  const pointer = world.input.pointer();
  const hud = world.resource(HudState);

  return world.each({ paddle: Paddle, place: Position }, ({ paddle, place }, { dt }) => {
    const isPointing = (pointer.held || pointer.screenX !== paddle.pointerX) && hud.pointers === 0;
    paddle.pointerX = pointer.screenX;
    // Only after noting the pointer, or a tap on a menu would move the paddle when play resumes.
    if (flow.current !== 'play') return;
    if (isPointing) place.x = pointer.x;
    place.x = clamp(place.x + move.value * SPEED * dt, PADDLE_WIDTH / 2, WIDTH - PADDLE_WIDTH / 2);
  });
});

/** A paddle that follows the keys, a gamepad, the mouse or a finger. */
export function paddlePlugin(world: World): void {
  states(world, Flow).onEnter('play', () => {
    world.spawn(
      Paddle({ pointerX: world.input.pointer().screenX }),
      Solid({ oneWay: true }),
      Position({ x: WIDTH / 2, y: PADDLE_Y }),
      Rectangle({ width: PADDLE_WIDTH, height: 16, cornerRadius: 8 }),
      Fillable({ color: 0xe8ecff }),
    );
  });
  world.addSystem(steerPaddle);
}
