import { messageOf } from '../../../src/checks/errors.ts';
import type { Entity } from '../../../src/ecs/entities/proof.ts';
import type { InputEvent } from '../../../src/ecs/input.ts';
import type { ResourceType } from '../../../src/ecs/stores/resource.ts';
import type { World } from '../../../src/ecs/world.ts';
import type { Device } from '../../../src/host/loop/game.ts';
import { saveWorld } from '../../../src/state/saves/save-world.ts';
import { listResources } from '../../../src/world/reflection/definitions.ts';
import { describe, type Held, livingIn, type Spawned } from './spawned.ts';

/** In a larger world, comparing what is spawned would make every reload slow. */
const MAX_ENTITIES = 5000;

/** What is needed of a world's game states, which are a feature that no back end imports. */
export interface Flow {
  readonly changing: boolean;
  onEnter(state: string, hook: () => void): () => void;
  onExit(state: string, hook: () => void): () => void;
  keep(entity: Entity, state?: string): void;
  within(state: string, spawn: () => void): void;
}

type StatesType = ResourceType & { readonly states: readonly string[] };
export type StatesOf = (world: World, type: StatesType) => Flow;

/** How a step that changed the game state began. */
interface Entrance {
  readonly save: Uint8Array;
  readonly events: readonly InputEvent[];
}

/** What the set-up spawned, or the hooks of a game state. */
export interface Origin {
  readonly spawned: readonly Spawned[];
  readonly resources: readonly Held<ResourceType>[];
  readonly entrance?: Entrance;
}

/** By the name of the state, in the order in which they began. The set-up's comes first, under undefined. */
export type Origins = Map<string | undefined, Origin>;

const isStates = (type: ResourceType): type is StatesType => 'states' in type;

export function flowOf(world: World, statesOf: StatesOf): Flow | undefined {
  const type = listResources(world).find(isStates);
  return type && statesOf(world, type);
}

/** Of a world that has not stepped. */
export function setUpOf(world: World): Origins {
  if (world.count > MAX_ENTITIES) return new Map();
  const resources = listResources(world)
    .filter((type) => !isStates(type))
    .map((type) => {
      const resource = world.resource(type);
      return { type, values: Object.fromEntries(Object.keys(type.fields).map((name) => [name, resource[name]])) };
    });
  return new Map([[undefined, { spawned: describe(world, livingIn(world)), resources }]]);
}

/** Notes what each state spawns as it begins. Call `prepare` before a step. */
function watchStates(world: World, statesOf: StatesOf, origins: Origins): { prepare(): void; stop(): void } {
  const type = listResources(world).find(isStates);
  if (type === undefined) return { prepare() {}, stop() {} };
  const flow = statesOf(world, type);
  const top = world.resource(type);
  let begun: { save: Uint8Array; events: readonly InputEvent[] } | undefined;
  let known = new Set<Entity>();

  function note(state: string): void {
    if (begun === undefined || world.count > MAX_ENTITIES) return;
    const living = livingIn(world);
    const added = living.filter((entity) => !known.has(entity));
    known = new Set(living);
    begun.events = world.input.events;
    origins.set(state, { spawned: describe(world, added), resources: [], entrance: begun });
  }

  // These come after the game's own hooks.
  const disconnects = type.states.flatMap((state) => [
    flow.onEnter(state, () => note(state)),
    flow.onExit(state, () => origins.delete(state)),
  ]);
  return {
    prepare() {
      const isDue = (flow.changing || !top.started) && world.count <= MAX_ENTITIES;
      begun = isDue ? { save: saveWorld(world), events: [] } : undefined;
      if (isDue) known = new Set(livingIn(world));
    },
    stop: () => disconnects.forEach((disconnect) => disconnect()),
  };
}

/** Keeps the origins of the open states. */
export function followStates(statesOf: StatesOf, origins: Origins): Device {
  return ({ world, beforeStep }) => {
    const watcher = watchStates(world, statesOf, origins);
    const disconnect = beforeStep.connect(() => watcher.prepare());
    return () => {
      disconnect();
      watcher.stop();
    };
  };
}

/**
 * What a fresh world spawns in the same places. It begins each state again, from the same moment, and runs no system.
 * `problem` is what a hook threw, whose states are then left out.
 */
export function rehearse(
  world: World,
  statesOf: StatesOf,
  olds: Origins,
  load: (save: Uint8Array) => boolean,
): { origins: Origins; problem: string } {
  const origins = setUpOf(world);
  let problem = '';
  const running = world.systems.filter(({ enabled }) => enabled).map(({ name }) => name);
  for (const name of running) world.switchSystem(name, false);
  for (const entrance of new Set([...olds.values()].map((origin) => origin.entrance))) {
    if (entrance === undefined || !load(entrance.save)) continue;
    const begun: Origins = new Map();
    const watcher = watchStates(world, statesOf, begun);
    watcher.prepare();
    world.input.feed(entrance.events);
    try {
      world.step(0);
    } catch (error) {
      begun.clear();
      // The state that ends never began in this world, so its hook may lack a variable through no fault of the edit.
      if (!messageOf(error).startsWith('The exit hook')) problem ||= messageOf(error);
      else console.warn(`able-ecs: What the game state spawned stays as it is. ${messageOf(error)}`);
    }
    watcher.stop();
    for (const [state, origin] of begun) {
      if (olds.get(state)?.entrance === entrance) origins.set(state, { ...origin, entrance });
    }
  }
  for (const name of running) if (world.hasSystem(name)) world.switchSystem(name, true);
  return { origins, problem };
}
