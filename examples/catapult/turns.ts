import { burst, defineSystem, Position, states, Velocity, type World } from 'able-ecs';
import { RigidBody } from 'able-ecs/rigid';
import { Aim, Flow, Foe, LEFT, RIGHT, Siege, Thrown } from './components.ts';
import { buildLevel, LEVELS } from './levels.ts';
import { Puff } from './prefabs.ts';

/** For each stone that was not needed. */
const SPARE_STONE = 1500;
/** In seconds: how long all must be still for a throw to be over, and the longest that one may take. */
const CALM = 0.5;
const LONGEST = 6;

/** When the dust has settled, the level is cleared or lost, or the next stone is loaded. */
const takeTurns = defineSystem('takeTurns', (world) => {
  const flow = states(world, Flow);
  const siege = world.resource(Siege);
  const foes = world.query(Foe);
  const watch = world.each({ body: RigidBody, position: Position, velocity: Velocity }, ({ position, velocity }) => {
    const isInSight = position.x > LEFT && position.x < RIGHT + 100;
    if (isInSight && Math.abs(velocity.x) + Math.abs(velocity.y) > 40) siege.calm = 0;
  });

  function endThrow(): void {
    if (foes.count === 0) {
      siege.points += siege.stones * SPARE_STONE;
      return flow.overlay(siege.level + 1 < LEVELS.length ? 'cleared' : 'won');
    }
    if (siege.stones === 0) return flow.overlay('lost');
    for (const id of world.query(Thrown, Position)) {
      burst(world, Puff, { ...world.get(id, Position), count: 5, speed: 90 });
      world.despawn(id);
    }
    siege.isLoaded = true;
  }

  return (dt) => {
    if (flow.changing || (siege.isLoaded && foes.count > 0)) return;
    siege.flight += dt;
    siege.calm += dt;
    watch(dt);
    if (siege.calm > CALM || siege.flight > (foes.count > 0 ? LONGEST : LONGEST / 2)) endThrow();
  };
});

/** Builds each level, and judges each throw. */
export function turnsPlugin(world: World): void {
  const flow = states(world, Flow);
  const siege = world.resource(Siege);
  siege.isLoaded = true;
  flow.onEnter('title', () => buildLevel(world, siege.level));
  flow.onEnter('play', () => {
    Object.assign(siege, { stones: LEVELS[siege.level].stones, points: siege.banked, isLoaded: true, flight: 0 });
    Object.assign(world.resource(Aim), { isDragging: false, isDrawn: false });
    buildLevel(world, siege.level);
  });
  world.addSystem(takeTurns, { phase: 'late', when: flow.during('play') });
}
