import type { EditorContext } from './context.ts';

const MILLISECONDS = 450;

/** A finger has no Shift, so one that rests on a button selects it without pressing it. */
export function selectByLongPress({ world: { input }, stage, signal }: EditorContext): void {
  let pressedAt = 0;
  const onLift = ({ pointerType, timeStamp }: PointerEvent): void => {
    if (pointerType === 'touch' && timeStamp - pressedAt >= MILLISECONDS) input.tap('longPress');
  };
  stage.addEventListener('pointerdown', ({ timeStamp }) => (pressedAt = timeStamp), { signal });
  // Capturing, so that it is queued before the finger's release.
  stage.addEventListener('pointerup', onLift, { signal, capture: true });
  stage.addEventListener('contextmenu', (event) => event.pointerType === 'touch' && event.preventDefault(), { signal });
}
