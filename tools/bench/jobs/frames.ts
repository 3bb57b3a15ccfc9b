import { openReplay, type StepInput, type World } from 'able-ecs';
import { STEP_SECONDS, type JobContext, type WorldSettings } from '../../runner/protocol.ts';

/** A frame usually falls between two steps, which makes the draw phase interpolate. */
const ALPHA = 0.5;
const STEPS_BETWEEN_TAPS = 60;

/** How to make a scene's world, and what plays it. */
export interface PlaySettings extends WorldSettings {
  /** The content of a replay file. */
  readonly replay?: Uint8Array;
  /** The name of a button. */
  readonly tap?: string;
}

/** What a benchmark calls steps: the simulation's phases, then the draw phase. */
export interface Frames {
  readonly world: World;
  /** The steps of the replay, after which it starts over. Null without one. */
  readonly lap: number | null;
  /** Gives the next frame its input, which is not to be measured, and tells whether there was any. */
  prepare(): boolean;
  run(): void;
}

function tapsOf(name: string | undefined): StepInput[] {
  const taps = name === undefined ? [] : [true, false].map((down) => ({ type: 'button' as const, name, down }));
  return Array.from({ length: STEPS_BETWEEN_TAPS }, (_, step) => ({
    dt: STEP_SECONDS,
    events: step === 0 ? taps : [],
  }));
}

function loop(world: World, inputs: readonly StepInput[], rewind?: () => void): Frames {
  let index = -1;
  // Written only when it differs, because each new fraction in a closure is an allocation.
  let dt = STEP_SECONDS;
  return {
    world,
    lap: rewind ? inputs.length : null,
    prepare() {
      if (++index === inputs.length) {
        index = 0;
        rewind?.();
      }
      const input = inputs[index];
      if (dt !== input.dt) dt = input.dt;
      if (input.events.length === 0) return false;
      world.input.feed(input.events);
      return true;
    },
    run() {
      world.step(dt);
      world.draw(ALPHA);
    },
  };
}

/** A replay starts over at its end. Its hashes are not checked, so it serves every version of a game. */
export async function openFrames(context: JobContext, { replay, tap, ...settings }: PlaySettings): Promise<Frames> {
  if (replay === undefined) return loop(await context.createWorld(settings), tapsOf(tap));
  const { scene, loadAssets, setUp } = context;
  const { kernels } = settings;
  const playback = await setUp(async () => openReplay(scene, replay, { kernels, assets: await loadAssets() }));
  if (playback.steps === 0) throw new Error('the replay has no steps');
  const { world } = playback;
  const start = world.snapshot();
  return loop(world, playback.inputs(), () => world.restore(start));
}
