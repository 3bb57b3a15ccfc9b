import { screenToWorld, surfaceToScreen, type Point } from 'able-ecs';
import type { PanelContext } from './panel.ts';

type Page = Pick<PanelContext, 'game' | 'stage' | 'signal'>;

/** The point of the world that an event of the stage is over. */
export function pointOf({ game, stage }: Page, { clientX, clientY }: MouseEvent): Point {
  const { drawList } = game.world;
  const { left, top } = stage.getBoundingClientRect();
  return screenToWorld(drawList.view, surfaceToScreen(drawList, { x: clientX - left, y: clientY - top }));
}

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
