import { isAbleError, messageOf } from '../../src/checks/errors.ts';
import type { RelationType } from '../../src/ecs/relations/relation.ts';
import type { ComponentType } from '../../src/ecs/stores/component.ts';
import type { World } from '../../src/ecs/world.ts';
import { Controls, HELD } from '../../src/host/input/controls.ts';
import { loadWorld } from '../../src/state/saves/load-world.ts';
import { saveWorld } from '../../src/state/saves/save-world.ts';
import { listRelations } from '../../src/world/reflection/definitions.ts';
import type { Scene, SceneWorldOptions } from '../../src/world/scenes/scene.ts';
import { showNote } from './notices.ts';
import type { startGame } from './start-game.ts';
import { type PageGame, type StartOptions } from './start-game.ts';

// What the dev server's plugin puts around `startGame`, `defineComponent` and `defineRelation`. No build holds it.

type Definition = ComponentType | RelationType;

const metBy = (world: World): Definition[] => [...world.components(), ...listRelations(world)];

/** What outlasts the runs of the module that starts a game. */
interface Seat {
  game?: PageGame;
  /** The state of a game that was stopped, until another has taken it over. */
  state?: { readonly save: Uint8Array; readonly components: readonly Definition[]; readonly paused: boolean };
  notice?: HTMLElement;
  turn: Promise<unknown>;
}

interface Hot {
  readonly data: { seats?: Seat[]; run?: { readonly hot: Hot; started: number } };
}

const NOTED = Symbol.for('able-ecs.components');

/** The page's newest definition of each component that is the game's own, and all the earlier ones. */
function noted(): { newest: Map<string, Definition>; all: WeakSet<Definition> } {
  return ((globalThis as { [NOTED]?: ReturnType<typeof noted> })[NOTED] ??= { newest: new Map(), all: new WeakSet() });
}

/** A save may hold a component that the new scene has not met yet. */
export function noteComponents(define: (...all: unknown[]) => Definition): typeof define {
  return (...all) => {
    const component = define(...all);
    noted().newest.set(component.name, component);
    noted().all.add(component);
    return component;
  };
}

/** Whether the page has destroyed it itself. */
function isOver({ world }: PageGame): boolean {
  try {
    return world.count < 0;
  } catch {
    return true;
  }
}

function stateOf({ world, paused }: PageGame): NonNullable<Seat['state']> {
  return { save: saveWorld(world), components: metBy(world), paused };
}

function load(world: World, { save, components }: NonNullable<Seat['state']>): void {
  const { newest, all } = noted();
  const met = new Set(metBy(world).map(({ name }) => name));
  const unmet = components.filter(({ name }) => !met.has(name));
  loadWorld(world, save, { components: unmet.map((old) => (all.has(old) ? newest.get(old.name)! : old)) });
}

/** Throws if the edit is broken. Otherwise gives why the state does not fit it, or ''. */
function tryOut(scene: Scene, options: SceneWorldOptions<object>, state: Seat['state']): string {
  const world = scene.createWorld(options);
  let refusal = '';
  try {
    try {
      if (state) load(world, state);
    } catch (error) {
      // A migration that throws is an edit to mend, like any other.
      if (!isAbleError(error) || error.code === 'MIGRATION_FAILED') throw error;
      refusal = error.message;
    }
    world.step(1 / 60);
    world.draw();
    return refusal;
  } finally {
    world.destroy();
  }
}

async function replace(start: typeof startGame, seat: Seat, scene: Scene, options: StartOptions): Promise<PageGame> {
  if (seat.game && isOver(seat.game)) seat.game = undefined;
  if (seat.game === undefined && seat.state === undefined) return (seat.game = await start(scene, options));
  seat.notice?.remove();
  let refusal;
  let world;
  try {
    world = { ...options.world, assets: options.world?.assets ?? (await scene.loadAssets()) };
    if (seat.game) seat.state = stateOf(seat.game);
    refusal = tryOut(scene, world, seat.state);
  } catch (error) {
    seat.notice = showNote(`The edit is broken: ${messageOf(error)}`);
    throw error;
  }
  seat.game?.destroy();
  seat.game = undefined;
  const game = (seat.game = await start(scene, { ...options, world }));
  if (refusal === '') {
    load(game.world, seat.state!);
    game.paused = seat.state!.paused;
    // The new keyboard never saw these go down, so it would not let them go.
    const { count, columns } = game.world.table(Controls);
    for (let row = 0; row < count; row++) {
      if (columns.state[row] & HELD) game.world.input.release(columns.name[row], columns.player[row]);
    }
  } else {
    console.warn(`able-ecs: The game was restarted. ${refusal}`);
    seat.notice = showNote(`The game was restarted. ${refusal}`);
  }
  seat.state = undefined;
  return game;
}

/** Gives a `startGame` that takes the place of the game which the same module started before, with its state. */
export function keepPlaying(start: typeof startGame, hot: Hot) {
  return (scene: Scene, options: StartOptions): Promise<PageGame> => {
    const { data } = hot;
    // Vite gives each run of a module a context of its own. The nth game of a run follows the nth of the last.
    if (data.run?.hot !== hot) data.run = { hot, started: 0 };
    const seat = ((data.seats ??= [])[data.run.started++] ??= { turn: Promise.resolve() });
    const game = seat.turn.then(() => replace(start, seat, scene, options));
    seat.turn = game.catch(() => {});
    return game;
  };
}
