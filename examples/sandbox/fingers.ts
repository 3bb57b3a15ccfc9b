import { surfaceToScreen } from 'able-ecs';
import type { PanelContext } from './panel.ts';

/** How much less exact than a mouse a finger is, in the same CSS pixels. */
const FINGER = 1.5;

/** Sends the command `finger`, with a finger's size in the world, to the step that sees one go down. */
export function tellOfFingers({ world, stage, signal }: Pick<PanelContext, 'world' | 'stage' | 'signal'>): void {
  const inWorld = (x: number): number => surfaceToScreen(world.drawList, { x, y: 0 }).x / world.drawList.view.zoom;
  const onPress = ({ pointerType }: PointerEvent): void => {
    if (pointerType === 'touch') world.input.send('finger', inWorld(FINGER) - inWorld(0));
  };
  stage.addEventListener('pointerdown', onPress, { signal });
}
