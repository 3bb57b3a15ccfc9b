// A game made from a description, so that a test can patch any part of it.
import * as able from 'able-ecs';

export const FIRST = {
  systems: ['count', 'pay', 'idle'],
  fields: ['glow', 'heat'],
  component: 'Lamp',
  resource: 'Weather',
  pool: 8,
  particles: ['Ember'],
  commands: ['Ring', 'Knock'],
  commandField: 'force',
  states: ['title', 'play', 'banner', 'shop'],
  images: ['hero', 'crate'],
  frameCount: 4,
  clips: ['walk', 'rest'],
  map: 'cellar',
  layers: [
    { id: 1, name: 'Wall' },
    { id: 2, name: 'Floor' },
    { id: 3, name: 'Things' },
  ],
  tilesets: [
    { name: 'rock', count: 2 },
    { name: 'moss', count: 3 },
  ],
};

export function gidOf({ tilesets }, name, tile) {
  const before = tilesets.slice(
    0,
    tilesets.findIndex((one) => one.name === name),
  );
  return before.reduce((sum, { count }) => sum + count, 1 + tile);
}

function mapFile(plan) {
  const tilesets = plan.tilesets.map(
    ({ name, count }) =>
      `<tileset name="${name}" firstgid="${gidOf(plan, name, 0)}" tilewidth="16" tileheight="16"><image source="${name}.png" width="${16 * count}" height="16"/></tileset>`,
  );
  const solid = '<properties><property name="solid" type="bool" value="true"/></properties>';
  const layers = plan.layers.map(({ id, name }) =>
    id === 3
      ? `<objectgroup id="3" name="${name}"><object id="1" name="door" x="4" y="4"/></objectgroup>`
      : `<layer id="${id}" name="${name}">${id === 2 ? solid : ''}<data encoding="csv">0,0,1,1</data></layer>`,
  );
  return `<map orientation="orthogonal" width="2" height="2" tilewidth="16" tileheight="16">${tilesets.join('')}${layers.join('')}</map>`;
}

function sheet({ frameCount, clips }) {
  const frames = Array.from({ length: frameCount }, (_, x) => ({ x, y: 0, width: 1, height: 1 }));
  const animations = Object.fromEntries(clips.map((tag) => [tag, { frames: frames.map((_, index) => index) }]));
  return { url: 'sheet.png', width: frameCount, height: 1, frames, animations };
}

/** The kinds of thing in `late` are left for the result's `supply` to add. */
export async function setUp(plan, { isScene = true, late = [] } = {}) {
  const read = async () => new TextEncoder().encode(mapFile(plan));
  const maps = await able.loadMaps(read, { [plan.map]: 'map.tmx' });
  const options = { capacity: 100, kernels: 'portable' };
  if (!isScene) return fill(able.createWorld(options), plan, maps, late);
  let game;
  able.defineScene('cellar', (world) => void (game = fill(world, plan, maps, late))).createWorld(options);
  return game;
}

function fill(world, plan, maps, late) {
  const Lamp = able.defineComponent(plan.component, Object.fromEntries(plan.fields.map((name) => [name, able.f32()])));
  const Weather = able.defineResource(plan.resource, { fog: able.f32() });
  const Till = able.defineResource('Till', { paid: able.i32(), seen: able.i32(), commands: able.i32() });
  const Paid = able.defineEvent('Paid');
  const till = world.resource(Till);
  world.store(Lamp);
  const paid = able.events(world, Paid);
  const steps = { pay: () => till.paid++ === 14 && paid.send(), count: () => (till.seen += paid.count) };
  for (const name of plan.systems) world.addSystem(able.defineSystem(name, () => steps[name] ?? (() => {})));

  const particles = plan.particles.map((name) =>
    able.definePrefab(name, [able.Velocity, able.Lifetime({ seconds: 0.2 })], { pool: plan.pool }),
  );
  const commands = plan.commands.map((name) =>
    able.defineCommand(name, [], { [plan.commandField]: able.f32() }, () => () => till.commands++),
  );
  const flow = able.states(world, able.defineStates(plan.states));
  able.tileMapPlugin(world);
  able.arcadePlugin(world, { gravity: 600 });
  able.particlePlugin(world);
  able.taskPlugin(world, { commands: [able.defineCommand('Idle', [], {}, () => () => {})] });
  able.tweenPlugin(world);
  able.animationPlugin(world);
  const suppliers = {
    image: () =>
      world.drawList.addAssets({ images: Object.fromEntries(plan.images.map((name) => [name, sheet(plan)])) }),
    map: () => able.tileMapPlugin(world, maps),
    particle: () => able.particlePlugin(world, particles),
    command: () => able.taskPlugin(world, { commands }),
    resource: () => world.resource(Weather),
  };
  for (const kind in suppliers) if (!late.includes(kind)) suppliers[kind]();
  const supply = () => late.forEach((kind) => suppliers[kind]());
  return { world, flow, till, particles, commands, Lamp, Weather, supply };
}

/** Plays the first version until something of every kind is under way. */
export async function playFirst(options) {
  const { world, flow, commands, Lamp, Weather, supply } = await setUp(FIRST, options);
  supply();
  flow.go('play');
  world.step(1 / 60);
  able.spawnMap(world, 'cellar');
  able.tileGrid(world, 'Floor').set(1, 1, gidOf(FIRST, 'moss', 2));
  const hero = world.spawn(able.ArcadeBody, able.Collider({ width: 8, height: 8 }), able.Position({ x: 8, y: 8 }));
  world.add(hero, able.Sprite({ image: 'hero' }), able.Animated({ tag: 'walk', speed: 1.5 }));
  world.disable(world.spawn(able.Sprite({ image: 'crate', frame: 1 })));
  const lamp = world.spawn(Lamp, able.Emitter({ particle: 'Ember', rate: 30 }));
  able.tween(world, lamp, Lamp, { glow: 4, heat: 2 }, { seconds: 0.5 });
  able.tween(world, Weather, { fog: 1 }, { seconds: 0.5 });
  able.replaceTasks(world, lamp, able.wait(0.4), able.perform(commands[0], { force: 1 }));
  flow.overlay('banner');
  for (let i = 0; i < 14; i++) world.step(1 / 60);
  commands[1].bind(world).queue(lamp, { force: 2 });
  flow.overlay('shop');
  return { bytes: able.saveWorld(world), hero, lamp };
}
