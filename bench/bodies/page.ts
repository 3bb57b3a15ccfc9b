// Runs in the browser. Each contender steps the same room of balls, and draws nothing.
import { balls, DT, RADIUS, roomOfBalls } from './balls.ts';

const WARM_UP_MS = 4000;
const BATCHES = 100;
/** Both engines' batches last about as long, so that they are interrupted as often. */
const BATCH_MS = 8;

/**
 * A physics group that collides with itself through the tree, world bounds for walls, and no renderer. The world is
 * stepped directly, so the rest of Phaser's frame is not counted.
 */
async function withPhaser(count: number): Promise<() => void> {
  const { default: Phaser } = await import('phaser');
  const { side, starts } = balls(count);
  const { physics, add } = await new Promise<Phaser.Scene>((resolve) => {
    const scene = {
      create(this: Phaser.Scene) {
        resolve(this);
      },
    };
    const arcade = { customUpdate: true, fixedStep: false };
    new Phaser.Game({
      type: Phaser.HEADLESS,
      banner: false,
      audio: { noAudio: true },
      physics: { default: 'arcade', arcade },
      scene,
    });
  });
  physics.world.setBounds(0, 0, side, side);
  const group = physics.add.group({ bounceX: 1, bounceY: 1, collideWorldBounds: true });
  for (const { x, y, speedX, speedY } of starts) {
    const zone = add.zone(x, y, RADIUS * 2, RADIUS * 2);
    group.add(zone);
    if (zone.body instanceof Phaser.Physics.Arcade.Body) zone.body.setCircle(RADIUS).setVelocity(speedX, speedY);
  }
  return () => {
    physics.world.update(0, DT * 1000);
    physics.world.collide(group);
    physics.world.postUpdate();
  };
}

function withAble(count: number): () => void {
  const world = roomOfBalls(count);
  return () => world.step(DT);
}

/** The time of a step, in milliseconds, in the tenth quickest batch: other work on the machine only ever adds to it. */
export async function measure(engine: 'able' | 'phaser', count: number): Promise<number> {
  const step = engine === 'able' ? withAble(count) : await withPhaser(count);
  let warmUps = 0;
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end; warmUps++) step();
  const steps = Math.ceil((warmUps * BATCH_MS) / WARM_UP_MS);
  const times = Array.from({ length: BATCHES }, () => {
    const start = performance.now();
    for (let i = 0; i < steps; i++) step();
    return (performance.now() - start) / steps;
  });
  return times.sort((a, b) => a - b)[9];
}
