import { Lifetime } from '../../components/lifetimes.ts';
import { Velocity } from '../../components/motion.ts';
import { Fillable, Sprite } from '../../components/pictures.ts';
import { Position } from '../../components/transforms.ts';
import { checkKind, demand, entitiesOf, Heading, onStep, perWorld, show } from '../../src/extend.ts';
import { AbleError, type ComponentType, type Prefab, type World } from '../../src/index.ts';

const TURN = 2 * Math.PI;

/** Throws particles of one prefab. Set its fields, then call `emit`: no fraction crosses a call. */
export class Spray {
  x = 0;
  y = 0;
  angle = 0;
  spread = 0;
  speed = 0;
  variation = 0;
  radius = 0;
  private readonly heading = new Heading();
  private readonly rolls = new Float64Array(5);
  private readonly spawn;
  private readonly prefab;
  private readonly entities;
  private readonly random;
  private readonly position;
  private readonly velocity;
  private readonly life;
  /** The columns that colour a particle: its fill and its tint, if it has them. */
  private readonly paints: Uint32Array[] = [];

  constructor(world: World, prefab: Prefab) {
    checkKind(prefab, 'prefab', 'make particles');
    const brings = (component: ComponentType, wanted: ComponentType): boolean =>
      component === wanted || component.requires.some((required) => brings(required, wanted));
    const has = (wanted: ComponentType): boolean => [...prefab.components.keys()].some((one) => brings(one, wanted));
    const isComplete = has(Velocity) && has(Lifetime);
    demand(prefab.pool > 0 && isComplete, 'make particles', prefab.name, 'a prefab with a pool, Velocity and Lifetime');
    this.spawn = world.spawner(prefab);
    // The save may be from before this prefab, and so hold no pool for it.
    onStep(world, 'load', () => world.spawner(prefab));
    this.prefab = prefab;
    this.entities = entitiesOf(world);
    this.random = world.random;
    this.position = world.store(Position);
    this.velocity = world.store(Velocity);
    this.life = world.store(Lifetime);
    if (has(Fillable)) this.paints.push(world.store(Fillable).color);
    if (has(Sprite)) this.paints.push(world.store(Sprite).tint);
  }

  /** Stops when the pool is empty, so that particles never crowd out the game's entities. */
  emit(count: number, color?: number): void {
    const { position, velocity, life, rolls, heading, paints } = this;
    for (let i = 0; i < count && this.entities.hasPooled(this.prefab); i++) {
      const id = this.spawn();
      for (let paint = 0; color !== undefined && paint < paints.length; paint++) paints[paint][id] = color;
      this.roll();
      heading.angle = this.angle + (rolls[0] - 0.5) * this.spread;
      heading.resolve();
      const speed = this.speed * (1 - rolls[1] * this.variation);
      velocity.x[id] += heading.cosine * speed;
      velocity.y[id] += heading.sine * speed;
      life.seconds[id] *= 1 - rolls[2] * this.variation;
      heading.angle = rolls[3] * TURN;
      if (this.radius > 0) heading.resolve();
      const distance = Math.sqrt(rolls[4]) * this.radius;
      position.x[id] = this.x + heading.cosine * distance;
      position.y[id] = this.y + heading.sine * distance;
    }
  }

  private roll(): void {
    for (let i = 0; i < this.rolls.length; i++) this.rolls[i] = this.random.next();
  }
}

/** The sprays of a world, by the names of their prefabs. */
export const spraysOf = perWorld(() => new Map<string, Spray>());

/** The spray of a prefab that the plugin was given. */
export function findSpray(sprays: Map<string, Spray>, name: string): Spray {
  const spray = sprays.get(name);
  if (spray) return spray;
  throw new AbleError(
    'UNKNOWN_NAME',
    `Cannot emit the particle ${show(name)}: it is not known. List its prefab in particlePlugin(world, [...]).`,
  );
}
