import { messageOf } from '../../../src/checks/errors.ts';
import type { Assets } from '../../../src/draw/assets.ts';
import type { Backend } from '../../../src/draw/backend.ts';
import type { SoundAsset } from '../../../src/draw/sound-asset.ts';
import type { Scene } from '../../../src/world/scenes/scene.ts';
import { KEEP_ONLY, type Reusable } from '../../loading/load-each.ts';
import { clearNotices } from '../notices.ts';
import { pauseWhileAway } from '../pause-on-blur.ts';
import {
  checkStart,
  openContainer,
  type PageGame,
  runInPage,
  type startGame,
  type StartOptions,
} from '../start-game.ts';
import { carryOver, type Outcome, type State, stateOf } from './carry-over.ts';
import { type Hot, tell } from './context.ts';
import { followStates, type Origins, setUpOf, type StatesOf } from './origins.ts';
import { thaw } from './updates.ts';

/** What outlasts the runs of the module that starts a game. */
export interface Seat {
  playing?: Playing;
  turn: Promise<unknown>;
  /** While an update is on its way: lets the back end paint again. */
  thaw?: () => void;
}

interface Playing {
  readonly game: PageGame;
  readonly origins: Origins;
  /** A seed that the page takes from the clock must not count as an edit. */
  readonly seed: number | undefined;
  /** What the speaker holds. */
  readonly sounds: Map<string, SoundAsset>;
  readonly made: { readonly backend: Backend | undefined; readonly by: StartOptions['backend'] };
  /** Of a game that was stopped, until another has taken it over. */
  state?: State;
}

/** Whether the page has destroyed it itself. */
function isOver({ game, state }: Playing): boolean {
  try {
    return state === undefined && game.world.count < 0;
  } catch {
    return true;
  }
}

function isSame(a: SoundAsset | undefined, b: SoundAsset): boolean {
  if (a === undefined || JSON.stringify(a.synth) !== JSON.stringify(b.synth)) return false;
  return a.bytes?.length === b.bytes?.length && (a.bytes?.every((byte, i) => byte === b.bytes![i]) ?? true);
}

/** Sounds take the longest to load, so those that are the same stay. */
async function loadSounds({ game, sounds }: Playing, assets: Assets): Promise<void> {
  const changed = Object.entries(assets.sounds ?? {}).filter(([name, sound]) => !isSame(sounds.get(name), sound));
  for (const [name] of changed) sounds.delete(name);
  await game.speaker.load({ sounds: Object.fromEntries(changed) });
  for (const [name, sound] of changed) sounds.set(name, sound);
}

/** The old game's back end, if the new one would be just the same. That spares a WebGL context and its shaders. */
function reusable({ game, made, state }: Playing, options: StartOptions): (Backend & Reusable) | undefined {
  const isAlike = state === undefined && made.by === options.backend && made.backend === game.backend;
  return isAlike && made.backend && KEEP_ONLY in made.backend ? (made.backend as Backend & Reusable) : undefined;
}

/** Stops the old game, and runs the new world in its place. */
function swap(old: PageGame, outcome: Outcome, backend: Backend, assets: Assets, options: StartOptions): PageGame {
  // A game that an error stopped goes on once it is mended.
  const wasPaused = old.paused && old.error === undefined;
  if (old.backend === backend) Object.assign(old, { backend: undefined });
  old.destroy();
  const [container, close] = openContainer(options.container);
  clearNotices(container);
  const game = runInPage(outcome.world, { backend, speaker: old.speaker, assets, container, close }, options);
  if (!outcome.hasState) return game;
  game.timeScale = old.timeScale;
  // `pauseOnBlur` ends its own pause as it is detached.
  game.paused = wasPaused && old.paused;
  if (wasPaused && !old.paused) game.attach(pauseWhileAway(true));
  return game;
}

/** The old game plays on until all is loaded and tried. Also gives what the page should say. */
async function replace(
  old: Playing,
  scene: Scene,
  options: StartOptions,
  statesOf: StatesOf,
): Promise<[Playing, string]> {
  checkStart(scene, options);
  const { backend: by } = options;
  const { seed, sounds } = old;
  const assets = options.world?.assets ?? (await scene.loadAssets());
  await loadSounds(old, assets);
  const reused = reusable(old, options);
  const backend = reused ?? (await by());
  let outcome: Outcome | undefined;
  try {
    await backend.load(assets);
    const state = old.state ?? stateOf(old.game.world, old.origins);
    outcome = carryOver(() => scene.createWorld({ ...options.world, seed, assets }), state, statesOf);
    old.state = state;
    const game = swap(old.game, outcome, backend, assets, options);
    reused?.[KEEP_ONLY](assets);
    return [{ game, origins: outcome.origins, seed, sounds, made: { backend, by } }, outcome.note];
  } catch (error) {
    if (old.game.backend === reused && reused) reused[KEEP_ONLY](old.game.assets);
    else backend.destroy();
    outcome?.world.destroy();
    throw error;
  }
}

/** Gives a `startGame` that takes the place of the game which the same module started before, with its state. */
export function keepPlaying(start: typeof startGame, hot: Hot, statesOf: StatesOf) {
  async function first(scene: Scene, options: StartOptions): Promise<Playing> {
    const game = await start(scene, options);
    const sounds = new Map(Object.entries(game.assets.sounds ?? {}));
    const made = { backend: game.backend, by: options.backend };
    return { game, origins: setUpOf(game.world), seed: options.world?.seed, sounds, made };
  }

  async function next(old: Playing, scene: Scene, options: StartOptions): Promise<Playing> {
    try {
      const [playing, note] = await replace(old, scene, options, statesOf);
      if (note !== '') {
        console.warn(`able-ecs: ${note}`);
        tell(hot, note);
      }
      return playing;
    } catch (error) {
      tell(hot, `The edit is broken: ${messageOf(error)}`);
      throw error;
    }
  }

  return (scene: Scene, options: StartOptions): Promise<PageGame> => {
    const { data } = hot;
    // The nth game of a run follows the nth of the last.
    if (data.run?.hot !== hot) data.run = { hot, started: 0 };
    const place = data.run.started++;
    const seat = ((data.seats ??= [])[place] ??= { turn: Promise.resolve() });
    const started = seat.turn
      .then(async () => {
        if (place === 0) tell(hot, '');
        const old = seat.playing;
        const { game, origins } = (seat.playing = await (old && !isOver(old)
          ? next(old, scene, options)
          : first(scene, options)));
        game.attach(followStates(statesOf, origins));
        return game;
      })
      .finally(() => thaw(seat));
    seat.turn = started.then(
      () => {},
      () => {},
    );
    return started;
  };
}
