import { createGame, type Assets, type Game, type KernelEngine, type Scene, type World } from 'able-ecs';
import { createSpeaker, domInput, fitTo, type Speaker } from 'able-ecs/dom';
import { openRenderer, type Renderer } from './renderers.ts';

/** A scene that runs in the page. Destroying its game releases it. */
export interface Running {
  readonly scene: Scene;
  readonly game: Game;
  readonly assets: Assets;
  readonly speaker: Speaker;
  /** The scene's own settings. */
  readonly options: Readonly<Record<string, unknown>>;
}

interface Launch {
  readonly stage: HTMLElement;
  readonly renderer: Renderer;
  readonly settings: Readonly<Record<string, unknown>>;
  /** Aborted when the user has gone elsewhere meanwhile. */
  readonly signal: AbortSignal;
  readonly onProgress: (fraction: number) => void;
}

/** Loads a scene and starts it. If that fails or is aborted, nothing is left behind. */
export async function launch(
  scene: Scene,
  { stage, renderer, settings, signal, onProgress }: Launch,
): Promise<Running> {
  const { seed, kernels, renderer: _, ...options } = settings;
  const assets = await scene.loadAssets({ onProgress: (loaded, total) => onProgress((0.7 * loaded) / total) });
  const speaker = createSpeaker();
  await speaker.load(assets);
  signal.throwIfAborted();
  const backend = await openRenderer(renderer, assets, (loaded, total) => onProgress(0.7 + (0.3 * loaded) / total));
  let world: World | undefined;
  try {
    signal.throwIfAborted();
    // `createWorld` checks what the address gave.
    world = scene.createWorld({ seed: seed as number, kernels: kernels as KernelEngine, options, assets });
    const game = createGame(world, { backend, devices: [fitTo(stage), domInput(stage), speaker.device] });
    return { scene, game, assets, speaker, options };
  } catch (error) {
    backend.destroy();
    world?.destroy();
    throw error;
  }
}
