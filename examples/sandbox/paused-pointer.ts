import type { PanelContext } from './panel.ts';

type Page = Pick<PanelContext, 'game' | 'stage' | 'signal'>;

/** Only a step sees the pointer. This runs one for each press on the picture of a paused game. */
export function clickWhilePaused({ game, stage, signal }: Page): void {
  stage.addEventListener('pointerdown', () => game.paused && game.step(), { signal });
}

/** Like `clickWhilePaused`, and also for each move of a drag and for its end. */
export function dragWhilePaused({ game, stage, signal }: Page): void {
  const step = (event: PointerEvent): void => {
    if (game.paused && (event.buttons !== 0 || event.type === 'pointerup')) game.step();
  };
  for (const type of ['pointerdown', 'pointermove', 'pointerup'] as const) {
    stage.addEventListener(type, step, { signal });
  }
}
