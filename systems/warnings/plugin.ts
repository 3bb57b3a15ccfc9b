import { checkOptions, demand, onStep, perWorld } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import { ignoredShapes } from './ignored-shapes.ts';
import { missingComponents, watchColliders } from './missing-components.ts';
import { missingPlugins } from './missing-plugins.ts';
import { unshownOptions } from './unshown-options.ts';

const STEPS_BETWEEN_LOOKS = 30;

/** The second argument of `warningPlugin`. */
export interface WarningOptions {
  /** Given each message once. `console.warn` by default. */
  readonly onWarning?: (message: string) => void;
}

/**
 * For development: warns of what would silently do nothing, such as a `Velocity` without `motionPlugin`. It looks after
 * the next step and then twice a second, and changes no state.
 */
export function warningPlugin(world: World, options: WarningOptions = {}): void {
  checkOptions(options, ['onWarning'], 'set up warnings');
  const { onWarning = (message) => console.warn(`able-ecs: ${message}`) } = options;
  demand(typeof onWarning === 'function', 'set up warnings', onWarning, 'a function as onWarning');
  watcherOf(world).onWarning ??= onWarning;
}

const watcherOf = perWorld((world) => {
  const watcher: { onWarning?: WarningOptions['onWarning'] } = {};
  const told = new Set<string>();
  const noteColliders = watchColliders(world);
  let steps = 0;
  onStep(world, 'done', () => {
    noteColliders();
    if (steps++ % STEPS_BETWEEN_LOOKS !== 0) return;
    for (const message of [
      ...missingPlugins(world),
      ...missingComponents(world),
      ...ignoredShapes(world),
      ...unshownOptions(world),
    ]) {
      if (!told.has(message)) watcher.onWarning?.(message);
      told.add(message);
    }
  });
  return watcher;
});
