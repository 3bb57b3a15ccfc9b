import { AbleError } from '../../src/index.ts';

/** Rapier, loaded. One serves any number of worlds. */
export interface RigidEngine {
  /** Rapier's version. */
  readonly version: string;
  /** @internal Its module, for `rigidPlugin` alone. */
  readonly library: object;
}

/** Rapier has one memory. A second `init` that overlapped the first would swap it under the worlds in use. */
let loading: Promise<RigidEngine> | undefined;

async function load(): Promise<RigidEngine> {
  try {
    const library = await import('@dimforge/rapier2d-deterministic-compat');
    await library.init();
    return Object.freeze({ version: library.version(), library });
  } catch (cause) {
    loading = undefined;
    const message =
      'Cannot load Rapier, which rigid bodies need. Run `npm install --save-exact @dimforge/rapier2d-deterministic-compat@0.20.0`. A page must also allow WebAssembly.';
    throw new AbleError('MISSING_PEER', message, { cause });
  }
}

/** Loads the solver that `rigidPlugin` needs. In a scene, await it in the `assets` function. */
export function loadRigidEngine(): Promise<RigidEngine> {
  return (loading ??= load());
}
