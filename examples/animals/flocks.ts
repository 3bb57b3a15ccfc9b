import { Position, Velocity, type World } from 'able-ecs';
import { Body, Divable, HasWings } from './capabilities.ts';
import { Goal, Look, PICTURES, Pose, Temper } from './components.ts';
import { groundAt, PIXELS_PER_METRE, SEA_LEVEL } from './habitat.ts';
import { Bird, Dog, Fish, Penguin } from './species.ts';

// `share` is a flock's part of the crowd. Its members start around x, at most `reach` away.
const FLOCKS = [
  { species: Fish, picture: 'fish-yellow', share: 7, x: 900, reach: 310, heading: -1, span: 0, depth: 5.4 },
  { species: Bird, picture: 'bird-blue', share: 7, x: 760, reach: 400, heading: -1, span: 4.8, depth: 0 },
  { species: Fish, picture: 'fish-mint', share: 7, x: 950, reach: 260, heading: 1, span: 0, depth: 10 },
  { species: Bird, picture: 'bird-red', share: 6, x: 600, reach: 440, heading: 1, span: 1.6, depth: 0 },
  { species: Fish, picture: 'fish-orange', share: 5, x: 920, reach: 290, heading: 1, span: 0, depth: 7.8 },
  { species: Penguin, picture: 'penguin', share: 3, x: 820, reach: 300, heading: -1, span: 0.8, depth: 2.6 },
  { species: Dog, picture: 'dog', share: 1, x: 220, reach: 140, heading: -1, span: 0, depth: 0 },
] as const;

/** The flocks take turns in this order, so a crowd of any size has the same mix. */
const TURNS = FLOCKS.flatMap(({ share }, flock) => Array.from({ length: share }, (_, i) => ({ flock, at: i / share })))
  .sort((a, b) => a.at - b.at)
  .map(({ flock }) => flock);

/** Gives a function that adds one animal to the flock whose turn it is. */
export function bindFlocks(world: World): () => void {
  const { random } = world;
  const spawners = FLOCKS.map(({ species }) => world.spawner(species));
  const position = world.store(Position);
  const velocity = world.store(Velocity);
  const temper = world.store(Temper);
  const goal = world.store(Goal);
  const pose = world.store(Pose);
  const look = world.store(Look);
  const body = world.store(Body);
  const wings = world.store(HasWings);
  const diver = world.store(Divable);

  return () => {
    const index = TURNS[world.count % TURNS.length];
    const { picture, x, reach, heading, span, depth } = FLOCKS[index];
    const id = spawners[index]();
    const lane = random.next() - random.next();
    look.picture[id] = PICTURES.indexOf(picture);
    body.length[id] = random.int(9, 14) / 10;
    if (span > 0) wings.span[id] = span + random.int(-10, 10) / 100;
    if (depth > 0) diver.depth[id] = depth - random.int(0, 30) / 100;

    temper.flock[id] = index * 2.4;
    temper.lane[id] = lane;
    temper.scatter[id] = random.next() - random.next();
    temper.pace[id] = random.range(0.85, 1.15);
    pose.beat[id] = random.range(0, 6);
    goal.heading[id] = heading;
    velocity.x[id] = heading * 60;
    position.x[id] = x + reach * random.range(-1, 1);
    const level = depth > 0 ? depth * PIXELS_PER_METRE * 0.75 : span > 0 ? -145 - span * 40 : 0;
    position.y[id] = Math.min(groundAt(position.x[id]), SEA_LEVEL + level + lane * 40);
  };
}
