import type { Editor, Scenario } from './scenario.ts';

const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);
const valueOf = (index: number): number => 0.5 + (index % 7);

/** A seeded source of whole numbers below a limit, the same for every library. */
function dice(): (limit: number) => number {
  let state = 12_345;
  return (limit) => (state = (state * 48_271) % 0x7fff_ffff) % limit;
}

function fill<E>(editor: Editor<E>, count: number, components: readonly number[]): E[] {
  return range(count).map((i) => editor.spawn(components, valueOf(i)));
}

export const packed5: Scenario = {
  capacity: 1000,
  componentCount: 5,
  systems: range(5).map((a) => ['double', a, a]),
  populate: (editor) => void fill(editor, 1000, range(5)),
};

export const simpleIter: Scenario = {
  capacity: 4000,
  componentCount: 5,
  systems: [
    ['swap', 0, 1],
    ['swap', 2, 3],
    ['swap', 2, 4],
  ],
  populate(editor) {
    for (const [first, ...others] of [
      [0, 1],
      [0, 1, 2],
      [0, 1, 2, 3],
      [0, 1, 2, 4],
    ]) {
      for (let i = 0; i < 1000; i++) {
        const entity = editor.spawn([first], valueOf(i));
        for (const other of others) editor.add(entity, other, valueOf(i) + other);
      }
    }
  },
};

export const fragIter: Scenario = {
  capacity: 2600,
  componentCount: 27,
  systems: [['double', 26, 26]],
  populate: (editor) => range(26).forEach((letter) => fill(editor, 100, [letter, 26])),
};

export const entityCycle: Scenario = {
  capacity: 3000,
  componentCount: 2,
  systems: [['cycle', 0, 1]],
  populate: (editor) => void fill(editor, 1000, [0]),
};

export const addRemove: Scenario = { ...entityCycle, capacity: 1000, systems: [['toggle', 0, 1]] };

/** With churn, every entity loses its velocity, and a random half get it back in random order. */
export function movement(count: number, churn: boolean): Scenario {
  return {
    capacity: count,
    componentCount: 2,
    planar: true,
    systems: [['move', 0, 1]],
    populate(editor) {
      const entities = fill(editor, count, [0, 1]);
      if (!churn) return;
      for (const entity of entities) editor.remove(entity, 1);
      const roll = dice();
      for (let i = 0; i < count / 2; i++) {
        const chosen = i + roll(count - i);
        editor.add(entities[chosen], 1, valueOf(i));
        entities[chosen] = entities[i];
      }
    },
  };
}

export const sparse: Scenario = {
  capacity: 1_000_000,
  componentCount: 2,
  planar: true,
  systems: [['move', 0, 1]],
  populate(editor) {
    const roll = dice();
    const [still, moving] = [[0], [0, 1]];
    for (let group = 0; group < 100; group++) {
      const chosen = roll(10_000);
      for (let i = 0; i < 10_000; i++) editor.spawn(i === chosen ? moving : still, valueOf(i));
    }
  },
};

/** 50 kinds of entity, each with 8 of 200 components and one more that comes and goes. */
const kinds = ((roll) =>
  range(50).map((kind) => {
    const components = new Set(range(4).map((i) => kind * 4 + i));
    while (components.size < 9) components.add(roll(200));
    const [optional, ...fixed] = components;
    return { optional, fixed };
  }))(dice());

/** 20,000 entities. Each step, 100 gain or lose a component, and 10 are replaced. */
export const manyQueries: Scenario = {
  capacity: 20_100,
  componentCount: 200,
  systems: kinds.flatMap(({ optional, fixed }) => [
    ['accumulate', fixed[0], fixed[3]] as const,
    ['accumulate', fixed[1], optional] as const,
  ]),
  populate(editor) {
    const kindOf = (index: number): (typeof kinds)[number] => kinds[index % kinds.length];
    const entities = range(20_000).map((i) => editor.spawn(kindOf(i).fixed, valueOf(i)));
    const hasOptional = new Uint8Array(entities.length);
    const roll = dice();
    const toggle = (i: number): void => {
      if ((hasOptional[i] ^= 1)) editor.add(entities[i], kindOf(i).optional, 1.5);
      else editor.remove(entities[i], kindOf(i).optional);
    };
    for (let i = 0; i < entities.length; i++) if (roll(2) === 0) toggle(i);
    return () => {
      for (let change = 0; change < 100; change++) toggle(roll(entities.length));
      for (let change = 0; change < 10; change++) {
        const i = roll(entities.length);
        editor.despawn(entities[i]);
        entities[i] = editor.spawn(kindOf(i).fixed, 1.5);
        hasOptional[i] = 0;
      }
    };
  },
};
