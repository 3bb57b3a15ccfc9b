import { createWorld, defineComponent, f32, i32, loadWorld, Position, saveWorld, u8, Velocity } from 'able-ecs';
import type { KernelEngine, World } from 'able-ecs';
import type { Case, Contender, Suite } from '../harness/suite.ts';

const COUNT = 100_000;
const Health = defineComponent('Health', { points: i32(), armor: f32() });
const Team = defineComponent('Team', { side: u8(), rank: i32() });
const COMPONENTS = [Position, Velocity, Health, Team];
/** The bytes an entity has in each column, and in the generation of its handle. */
const WIDTHS = [4, 4, 4, 4, 4, 4, 1, 4, 4];

/** No column is uniform, which a save would hold as one value. */
function spawn(world: World, i: number): void {
  const place = Position({ x: i / 4, y: i % 977 });
  const speed = Velocity({ x: (i % 13) - 6.5, y: (i % 7) + 0.5 });
  world.spawn(place, speed, Health({ points: i % 100, armor: i / 8 }), Team({ side: i % 4, rank: i }));
}

function crowd(count: number, kernels: KernelEngine = 'simd'): World {
  const world = createWorld({ capacity: count + count / 100, kernels });
  for (let i = 1; i <= count; i++) spawn(world, i);
  return world;
}

const plainCopy: Contender = () => {
  const from = WIDTHS.map((width) => new Uint8Array(COUNT * width).fill(1));
  const to = from.map((column) => column.slice());
  return { run: () => from.forEach((column, i) => to[i].set(column)) };
};

function snapshot(kernels: KernelEngine): Contender {
  return () => {
    const world = crowd(COUNT, kernels);
    const kept = world.snapshot();
    return { run: () => void world.snapshot(kept) };
  };
}

/** Goes back and forth between two moments. From one to the other, 500 entities went and 500 came. */
function restore(readsQuery: boolean): Contender {
  return () => {
    const world = crowd(COUNT);
    const everyone = world.query(...COMPONENTS);
    const before = world.snapshot();
    for (let i = 1; i <= COUNT / 200; i++) spawn(world, i);
    for (let id = 100; id <= COUNT; id += 200) world.despawn(id);
    const moments = [before, world.snapshot()];
    let turn = 0;
    return {
      run() {
        world.restore(moments[(turn = 1 - turn)]);
        if (readsQuery && everyone.count !== COUNT) throw new Error('the restore lost entities');
      },
    };
  };
}

function saveAndLoad(count: number, fresh: boolean): Contender {
  return () => {
    const source = crowd(count);
    let target = createWorld({ capacity: count, kernels: 'portable' });
    return {
      run() {
        if (fresh) target = createWorld({ capacity: count, kernels: 'portable' });
        loadWorld(target, saveWorld(source), { components: COMPONENTS });
      },
      result: () => target.store(Team).rank.reduce((sum, rank) => sum + rank, 0),
    };
  };
}

async function bitecsCrowd() {
  const bitecs = await import('bitecs');
  const serialization = await import('bitecs/serialization');
  const floats = (): Float32Array => new Float32Array(COUNT + 1);
  const wholes = (): Int32Array => new Int32Array(COUNT + 1);
  const columns = () =>
    [
      { x: floats(), y: floats() },
      { x: floats(), y: floats() },
      { points: wholes(), armor: floats() },
      { side: new Uint8Array(COUNT + 1), rank: wholes() },
    ] as const;
  const world = bitecs.createWorld();
  const components = columns();
  for (let i = 1; i <= COUNT; i++) bitecs.addEntity(world, ...components);
  for (const column of components.flatMap((component) => Object.values(component))) {
    for (let i = 1; i <= COUNT; i++) column[i] = i;
  }
  const save = serialization.createSnapshotSerializer(world, [...components]);
  const loaded = columns();
  const load = (bytes: ArrayBuffer): unknown =>
    serialization.createSnapshotDeserializer(bitecs.createWorld(), [...loaded])(bytes);
  return { save, load, ranks: loaded[3].rank };
}

const bitecsSaveAndLoad: Contender = async () => {
  const { save, load, ranks } = await bitecsCrowd();
  return { run: () => void load(save()), result: () => ranks.reduce((sum, rank) => sum + rank, 0) };
};

async function swarmInPlay(): Promise<World> {
  const { default: scene } = await import('../../examples/swarm/scene.ts');
  const world = scene.createWorld({ assets: await scene.loadAssets() });
  world.input.tap('Enter');
  for (let step = 0; step < 120; step++) world.step(1 / 60);
  return world;
}

const rewindEightSteps: Contender = async () => {
  const world = await swarmInPlay();
  const start = world.snapshot();
  const moments = Array.from({ length: 8 }, () => world.snapshot());
  return {
    run() {
      world.restore(start);
      for (const moment of moments) {
        world.step(1 / 60);
        world.snapshot(moment);
      }
    },
  };
};

const eightOrdinarySteps: Contender = async () => {
  const world = await swarmInPlay();
  const start = world.snapshot();
  let runs = 0;
  return {
    run() {
      // Seldom, and only so that the game stays at the stage at which the other contender is.
      if (++runs % 8 === 0) world.restore(start);
      for (let step = 0; step < 8; step++) world.step(1 / 60);
    },
  };
};

const cases: Case[] = [
  {
    name: 'snapshot and restore, 100,000 entities with four components',
    contenders: {
      'able, snapshot': snapshot('simd'),
      'able, snapshot without shared memory': snapshot('portable'),
      'able, restore after 1% came or went': restore(false),
      'able, that restore and a query of all': restore(true),
      'plain copy': plainCopy,
    },
    targets: [
      { of: 'able, snapshot', against: ['plain copy'], speedup: 1 / 2 },
      { of: 'able, snapshot', bytesUnder: 16 },
      { of: 'able, restore after 1% came or went', against: ['plain copy'], speedup: 1 / 6 },
    ],
  },
  {
    name: 'save + load, 100,000 entities',
    contenders: {
      'able, into a new world': saveAndLoad(COUNT, true),
      'able, into the same world again': saveAndLoad(COUNT, false),
      'bitecs, into a new world': bitecsSaveAndLoad,
    },
    targets: [{ of: 'able, into a new world', against: ['bitecs, into a new world'], speedup: 5 }],
  },
  {
    name: 'size of a save, 100,000 entities',
    unit: 'bytes',
    contenders: {
      able: () => ({ run() {}, figure: () => saveWorld(crowd(COUNT)).length }),
      bitecs: () => ({ run() {}, figure: async () => (await bitecsCrowd()).save().byteLength }),
    },
    targets: [{ of: 'able', against: ['bitecs'], speedup: 1 }],
  },
  {
    name: 'save + load, ten times the entities',
    contenders: { 'able, 100,000': sized(COUNT), 'able, 10,000': sized(COUNT / 10) },
    targets: [{ of: 'able, 100,000', against: ['able, 10,000'], speedup: 1 / 13 }],
  },
  {
    name: 'rewind and resimulate 8 steps of swarm, with a snapshot after each',
    contenders: { 'able, rewinding': rewindEightSteps, 'able, 8 ordinary steps': eightOrdinarySteps },
    targets: [{ of: 'able, rewinding', against: ['able, 8 ordinary steps'], speedup: 8 / 12 }],
  },
];

/** Without a result, as the two sizes compute different ones. */
function sized(count: number): Contender {
  return async () => ({ ...(await saveAndLoad(count, true)()), result: undefined });
}

export default { title: 'Snapshots, saves and rollback', cases } satisfies Suite;
