import { isAbleError } from '../../../src/checks/errors.ts';
import type { Entity } from '../../../src/ecs/entities/proof.ts';
import type { World } from '../../../src/ecs/world.ts';
import { Controls, HELD } from '../../../src/host/input/controls.ts';
import { loadWorld } from '../../../src/state/saves/load-world.ts';
import { saveWorld } from '../../../src/state/saves/save-world.ts';
import { type Definition, metBy, unmetBy } from './definitions.ts';
import { areAlike, Merge } from './merge.ts';
import { flowOf, type Origins, rehearse, setUpOf, type StatesOf } from './origins.ts';
import { livingIn } from './spawned.ts';

/** What one world hands to the next. */
export interface State {
  readonly save: Uint8Array;
  readonly definitions: readonly Definition[];
  readonly entities: readonly Entity[];
  readonly origins: Origins;
}

export interface Outcome {
  readonly world: World;
  readonly origins: Origins;
  /** False if the world is a fresh one. */
  readonly hasState: boolean;
  /** What the page should say, or ''. */
  readonly note: string;
}

export function stateOf(world: World, origins: Origins): State {
  return { save: saveWorld(world), definitions: metBy(world), entities: livingIn(world), origins };
}

/** Makes a world of the edited scene, with the state if that fits. Throws if the edit is broken. */
export function carryOver(createWorld: () => World, state: State, statesOf: StatesOf): Outcome {
  const worlds: World[] = [];
  // A set-up may hand its world to the page, so the one that plays is made last.
  const fresh = (): World => {
    worlds.pop()?.destroy();
    worlds.push(createWorld());
    return worlds[0];
  };
  try {
    const outcome = resume(fresh, state, statesOf);
    if (typeof outcome !== 'string') return outcome;
    tryOut(fresh());
    const world = fresh();
    return { world, origins: setUpOf(world), hasState: false, note: `The game was restarted. ${outcome}` };
  } catch (error) {
    worlds.pop()?.destroy();
    throw error;
  }
}

/** Gives the world, or why the state does not fit. */
function resume(fresh: () => World, state: State, statesOf: StatesOf): Outcome | string {
  let world = fresh();
  const load = (save: Uint8Array, drop = false): string =>
    refusalOf(() => loadWorld(world, save, { components: unmetBy(world, state.definitions), drop }));
  const spawns = () => rehearse(world, statesOf, state.origins, (save) => load(save, true) === '');

  const { origins: check, problem } = spawns();
  let news = check;
  const isEdited = !areAlike(state.origins, check);
  if (isEdited) {
    world = fresh();
    news = spawns().origins;
  }
  const merge = new Merge(world, flowOf(world, statesOf), state.entities);
  let origins = news;
  const refusal = load(state.save) || refusalOf(() => (origins = merge.run(state.origins, news, check)));
  if (refusal !== '') return refusal;

  const shift = 'Entities are now spawned with other handles than they have in the running game';
  try {
    tryOut(world);
  } catch (error) {
    if (!merge.hasOtherHandles || !missesEntity(error)) throw error;
    return `${shift}, and a system keeps one. Find it with a query, and the state will last.`;
  }
  if (isEdited && merge.hasDisplacedRoot) {
    console.warn(`able-ecs: ${shift}. If a variable keeps one, reload the page.`);
  }
  // The new keyboard never saw these go down, so it would not let them go.
  const { count, columns } = world.table(Controls);
  for (let row = 0; row < count; row++) {
    if (columns.state[row] & HELD) world.input.release(columns.name[row], columns.player[row]);
  }
  return { world, origins, hasState: true, note: problem && `The edit is broken: ${problem}` };
}

function refusalOf(work: () => unknown): string {
  try {
    work();
    return '';
  } catch (error) {
    // A migration that throws is an edit to mend, like any other.
    if (!isAbleError(error) || error.code === 'MIGRATION_FAILED') throw error;
    return error.message.replace(/, or pass \{ drop: .* to lose it/, '');
  }
}

function missesEntity(error: unknown): boolean {
  if (!isAbleError(error)) return false;
  return ['DEAD_ENTITY', 'STALE_VIEW', 'MISSING_COMPONENT'].includes(error.code) || missesEntity(error.cause);
}

/** Throws what its next frame would. */
function tryOut(world: World): void {
  const before = world.snapshot();
  world.input.feed([]);
  world.step(1 / 60);
  world.draw();
  world.restore(before);
}
