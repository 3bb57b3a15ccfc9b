import { definePanel } from '../sandbox/panel.ts';
import { dragWhilePaused } from '../sandbox/paused-pointer.ts';
import { forgetOnRestore } from './forget.ts';
import { addDeckControls } from './page/deck-controls.ts';
import { editInPlace } from './page/edit-in-place.ts';
import { allowForFingers } from './page/fingers.ts';
import { listenToKeys } from './page/keys.ts';
import { addSelectionControls } from './page/selection-controls.ts';
import { addToolbar } from './page/toolbar.ts';
import { Notice } from './requests.ts';

export default definePanel((context) => {
  const { world, game, signal, notify, onRefresh } = context;
  // The scene forgets at its next step, and the Undo button of a paused game must not wait for that.
  const forget = forgetOnRestore(world);
  onRefresh(forget);
  game.beforeStep.connect(forget);
  const notice = world.resource(Notice);
  game.afterStep.connect(() => notice.text && notify(notice.text));

  addToolbar(context);
  addSelectionControls(context);
  addDeckControls(context);
  listenToKeys(context, editInPlace(context));

  // Typing, or dragging a slider or a colour, is one gesture until the control commits or something else is pressed.
  // This only queues: a click elsewhere in the page must not step a paused game.
  for (const type of ['change', 'focusout', 'click']) {
    document.addEventListener(type, () => world.input.send('commit'), { signal, capture: true });
  }
  allowForFingers(context);
  dragWhilePaused(context);
});
