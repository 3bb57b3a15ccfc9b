import { surfaceToScreen } from 'able-ecs';
import type { EditorContext } from './context.ts';

/** How much less exact than a mouse a finger is, in the same CSS pixels. */
const FINGER = 1.5;

/** Tells the editor how large a finger is on the slide, in the step that sees it go down. */
export function allowForFingers({ world, stage, signal }: EditorContext): void {
  const onSlide = (x: number): number => surfaceToScreen(world.drawList, { x, y: 0 }).x;
  const onPress = ({ pointerType }: PointerEvent): void => {
    if (pointerType === 'touch') world.input.send('finger', onSlide(FINGER) - onSlide(0));
  };
  stage.addEventListener('pointerdown', onPress, { signal, capture: true });
}
