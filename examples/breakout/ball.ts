import {
  actions,
  ArcadeBody,
  Circle,
  clamp,
  collisions,
  cos,
  defineActions,
  defineComponent,
  definePrefab,
  defineSystem,
  Emitter,
  Fading,
  Fillable,
  HudState,
  type Id,
  Layer,
  not,
  particlePlugin,
  Position,
  Resizing,
  Lifetime,
  Shake,
  sin,
  Solid,
  sounds,
  states,
  Velocity,
  type World,
} from 'able-ecs';
import { Flow, HEIGHT, WIDTH } from './court.ts';
import { Paddle, PADDLE_WIDTH, PADDLE_Y } from './paddle.ts';
import { Score, showScore } from './score.ts';

const Dot = definePrefab('Dot', [Circle({ radius: 7 }), Fillable, Velocity]);
const Trail = definePrefab(
  'Trail',
  [
    Dot,
    Fillable({ color: 0x8fd8ff }),
    Layer({ index: -1 }),
    Lifetime({ seconds: 0.25 }),
    Fading({ from: 0.4 }),
    Resizing,
  ],
  { pool: 128 },
);
export const Ball = definePrefab(
  'Ball',
  [Dot, ArcadeBody({ bounce: 1 }), Emitter({ particle: 'Trail', rate: 60, speed: 0, variation: 0 })],
  { pool: 8 },
);

/** Rides on the paddle until it is served. */
export const Waiting = defineComponent('Waiting');

const Controls = defineActions({ serve: ['Space', 'ArrowUp', 'GamepadA'] });

const serveBall = defineSystem('serveBall', (world) => {
  const { serve } = actions(world, Controls);
  const pointer = world.input.pointer();
  const hud = world.resource(HudState);
  const paddles = world.query(Paddle, Position);

  return world.each({ ball: Ball, waiting: Waiting, place: Position }, ({ place }, { id }) => {
    if (paddles.first === null) return;
    place.x = world.ref(paddles.first, Position).x;
    const isTap = pointer.released && !world.input.cancelled('Pointer') && hud.pointers === 0;
    if (!serve.pressed && !isTap) return;
    world.remove(id, Waiting);
    world.set(id, Velocity, { x: world.random.range(-150, 150), y: -300 });
    sounds(world).play('paddle');
  });
});

/** Physics does the bouncing. This lets the player aim: the further from the paddle's middle, the wider the angle. */
const aimBalls = defineSystem('aimBalls', (world) => {
  const bounces = collisions(world, Ball, Solid);
  const score = world.resource(Score);
  const sound = sounds(world);

  function bounce(ball: Id<'Position' | 'Velocity'>, solid: Id<'Position'>): void {
    if (!world.has(solid, Paddle)) return sound.play('wall');
    const angle = clamp((world.ref(ball, Position).x - world.ref(solid, Position).x) / (PADDLE_WIDTH / 2), -1, 1);
    world.set(ball, Velocity, { x: sin(angle) * score.speed, y: -cos(angle) * score.speed });
    score.streak = 0;
    sound.play('paddle');
  }
  return () => bounces.forEach(bounce);
});

/** Keeps each ball at the game's speed, and never so flat that it goes from wall to wall for ever. */
const paceBalls = defineSystem('paceBalls', (world) =>
  world.each({ ball: Ball, served: not(Waiting), velocity: Velocity, score: Score }, ({ velocity, score }) => {
    velocity.y = Math.max(Math.abs(velocity.y), score.speed * 0.3) * (velocity.y < 0 ? -1 : 1);
    const factor = score.speed / Math.sqrt(velocity.x * velocity.x + velocity.y * velocity.y);
    velocity.x *= factor;
    velocity.y *= factor;
  }),
);

const loseBalls = defineSystem('loseBalls', (world) => {
  const balls = world.query(Ball);
  const score = world.resource(Score);

  return () => {
    for (const ball of balls) if (world.ref(ball, Position).y > HEIGHT + 20) world.despawn(ball);
    if (balls.first !== null) return;
    score.lives--;
    score.streak = 0;
    showScore(world);
    sounds(world).play('miss');
    for (const camera of world.query(Shake)) world.ref(camera, Shake).strength = 12;
    if (score.lives > 0) spawnBall(world);
    else states(world, Flow).overlay('lost');
  };
});

function spawnBall(world: World): void {
  const paddle = world.tryGet(world.query(Paddle).first, Position);
  world.spawn(Ball, Waiting, Position({ x: paddle?.x ?? WIDTH / 2, y: PADDLE_Y - 16 }));
}

/** Serving, aiming and missing. */
export function ballPlugin(world: World): void {
  const flow = states(world, Flow);
  const when = flow.during('play');
  particlePlugin(world, [Trail]);
  flow.onEnter('play', spawnBall);
  world.addSystem(serveBall, { when });
  for (const system of [aimBalls, paceBalls, loseBalls]) world.addSystem(system, { phase: 'late', when });
}
