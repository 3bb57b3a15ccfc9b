// Players that read the world, and touch nothing but its input. Call one before each step.
import { Button, Position, states, type World } from 'able-ecs';
import { Bug, Flow, Hero, Storm } from '../../../examples/swarm/components.ts';
import { Dew } from '../../../examples/swarm/prefabs.ts';

const FAVORITES = ['heal', 'bolts', 'pierce', 'haste', 'wards', 'wings'];

function bot(world: World, play: () => void): () => void {
  const flow = states(world, Flow);
  const buttons = world.query(Button);
  return () => {
    if (flow.current === 'title') world.input.tap('Enter');
    if (flow.current === 'play') play();
    if (flow.current !== 'upgrade') return;
    const offers = [...buttons].map((id) => world.get(id, Button));
    const wanted = FAVORITES.find((name) => offers.some((offer) => offer.name === name));
    world.input.tap(offers.find(({ name }) => name === wanted)!.key);
  };
}

/** Keeps away from bugs, goes for dew, and flashes when it is cornered. */
export function survivor(world: World): () => void {
  const heroes = world.query(Hero);
  const bugs = world.query(Bug);
  const drops = world.query(Dew);
  const storm = world.resource(Storm);
  const { x, y } = world.store(Position);

  return bot(world, () => {
    const hero = heroes.first!;
    let wishX = (storm.x - x[hero]) / 400;
    let wishY = (storm.y - y[hero]) / 400;
    let nearest = Infinity;
    const { ids, count } = bugs;
    for (let i = 0; i < count; i++) {
      const awayX = x[hero] - x[ids[i]];
      const awayY = y[hero] - y[ids[i]];
      const square = awayX * awayX + awayY * awayY + 1;
      if (square > 130 * 130) continue;
      nearest = Math.min(nearest, Math.sqrt(square));
      wishX += (awayX * 500_000) / (square * square);
      wishY += (awayY * 500_000) / (square * square);
    }
    let drop = { x: 0, y: 0, distance: Infinity };
    for (const id of drops) {
      const gap = { x: x[id] - x[hero], y: y[id] - y[hero] };
      const distance = Math.sqrt(gap.x * gap.x + gap.y * gap.y) + 1;
      if (distance < drop.distance) drop = { ...gap, distance };
    }
    wishX += drop.x / drop.distance;
    wishY += drop.y / drop.distance;
    const length = Math.max(0.5, Math.sqrt(wishX * wishX + wishY * wishY));
    world.input.set('moveX', wishX / length);
    world.input.set('moveY', wishY / length);
    if (nearest < 36) world.input.tap('Space');
  });
}

/** Flies straight into the wall of the storm. */
export function daredevil(world: World): () => void {
  return bot(world, () => world.input.set('moveX', 1));
}

/** Takes upgrades, and never moves. */
export function idler(world: World): () => void {
  return bot(world, () => {});
}
