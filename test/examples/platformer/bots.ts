// Players that read the world, and touch nothing but its input. Call one before each step.
import { ArcadeBody, Position, states, tileGrid, Velocity, type World } from 'able-ecs';
import { Flow, Harmful, Player, Springy, Stompable } from '../../../examples/platformer/components.ts';
import { HERO_HEIGHT, Lift } from '../../../examples/platformer/prefabs.ts';
import { GRAVITY, JUMP_SPEED, RUN_SPEED } from '../../../examples/platformer/systems/run-and-jump.ts';

const TILE = 16;

function bot(world: World, play: () => void): () => void {
  const flow = states(world, Flow);
  return () => {
    if (flow.current === 'title' || flow.current === 'cleared') world.input.tap('Enter');
    if (flow.current === 'play') play();
  };
}

/** Runs to the right, and never jumps but at a wall. */
export function lemming(world: World): () => void {
  const players = world.query(Player, ArcadeBody);
  return bot(world, () => {
    const { grounded, onRightWall } = world.get(players.first!, ArcadeBody);
    world.input.set('run', 1);
    if (grounded && world.input.held('jump')) world.input.release('jump');
    else if (grounded && onRightWall) world.input.press('jump');
  });
}

/** Runs to the right, jumps what is in the way, and waits at an edge until there is somewhere to land. */
export function runner(world: World): () => void {
  const { input } = world;
  const players = world.query(Player, ArcadeBody);
  const lifts = world.query(Lift);
  const dangers = world.query(Harmful);
  const springs = world.query(Springy);
  const ground = tileGrid(world, 'Ground');
  const { x, y } = world.store(Position);
  const velocity = world.store(Velocity);
  /** Where the jump under way should end, as an x. */
  let landing: (() => number) | undefined;

  const isSolid = (atX: number, atY: number) => ground.at(atX, atY)?.properties.solid !== undefined;
  const isFloor = (atX: number, atY: number) => ground.at(atX, atY) !== undefined;

  /** The seconds until a full jump comes down this far above its start, or NaN. */
  const flight = (rise: number) =>
    (JUMP_SPEED + Math.sqrt(JUMP_SPEED * JUMP_SPEED - 2 * GRAVITY * (rise + 5))) / GRAVITY;

  function findLanding(fromX: number, feet: number, ridden: number): (() => number) | undefined {
    for (const lift of lifts) {
      const seconds = flight(feet - y[lift] + 4 + Math.abs(velocity.y[lift]) / 2);
      const gap = x[lift] + Math.max(0, velocity.x[lift]) * seconds - 12 - fromX;
      if (lift !== ridden && gap > 0 && gap < RUN_SPEED * seconds - 16) return () => x[lift];
    }
    for (let left = Math.ceil((fromX + 8) / TILE) * TILE; left < fromX + 90; left += TILE) {
      for (let top = 0; top < 16 * TILE; top += TILE) {
        const isTop = isFloor(left + 1, top + 1) && !isSolid(left + 1, top - 1);
        if (isTop && left - fromX < RUN_SPEED * flight(feet - top) - 12) return () => left + 12;
      }
    }
    return undefined;
  }

  function walk(hero: number, ridden: number): void {
    const feet = y[hero] + HERO_HEIGHT / 2;
    const isAhead = (id: number, reach: number) =>
      x[id] > x[hero] && x[id] < x[hero] + reach && Math.abs(y[id] - y[hero]) < 14;
    let floorAhead = ridden !== 0 && x[hero] < x[ridden] + 14;
    for (let below = feet + 2; ridden === 0 && below < 16 * TILE; below += TILE)
      floorAhead ||= isFloor(x[hero] + 6, below);
    const isBlocked = isSolid(x[hero] + 14, y[hero]) && ![...springs].some((id) => isAhead(id, 40));
    const isThreatened = [...dangers].some((id) => isAhead(id, world.has(id, Stompable) ? 34 : 22));

    landing = floorAhead ? undefined : findLanding(x[hero], feet, ridden);
    const jumps = landing !== undefined || (floorAhead && (isBlocked || isThreatened));
    input.set('run', floorAhead || jumps ? 1 : velocity.x[hero] > 20 ? -1 : 0);
    if (input.held('jump')) input.release('jump');
    if (jumps) input.press('jump');
  }

  function glide(hero: number): void {
    let floorAhead = velocity.y[hero] < 0;
    for (let below = y[hero]; below < 16 * TILE; below += TILE) floorAhead ||= isFloor(x[hero] + 16, below);
    const wish = landing ? (landing() - x[hero] - velocity.x[hero] * 0.08) / 4 : floorAhead ? 1 : -1;
    input.set('run', Math.max(-1, Math.min(1, wish)));
  }

  return bot(world, () => {
    const hero = players.first!;
    const { grounded, ground: under } = world.get(hero, ArcadeBody);
    if (grounded) walk(hero, [...lifts].find((lift) => under !== null && lift === world.id(under)) ?? 0);
    else glide(hero);
  });
}
