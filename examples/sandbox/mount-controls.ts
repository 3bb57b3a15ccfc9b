import { createControls } from './controls/controls.ts';
import type { Controls } from './controls/types.ts';
import { byId } from './element.ts';
import { keepingFocus } from './focus.ts';
import type { Visit } from './visit.ts';

/** Lets an element of the page hold controls for as long as the visit lasts. */
export function mountControls(id: string, { refresher, signal }: Visit): Controls {
  const controls = createControls(byId(id), refresher.act);
  refresher.add(() => keepingFocus(() => controls.refresh()));
  signal.addEventListener('abort', () => controls.element.replaceChildren());
  return controls;
}
