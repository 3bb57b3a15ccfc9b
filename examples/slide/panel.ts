import { tellOfFingers } from '../sandbox/fingers.ts';
import { definePanel } from '../sandbox/panel.ts';
import { dragWhilePaused } from '../sandbox/paused-pointer.ts';
import { showSheet } from '../sandbox/sheet.ts';
import { addDeckControls } from './page/deck-controls.ts';
import { editInPlace } from './page/edit-in-place.ts';
import { listenToKeys } from './page/keys.ts';
import { selectByLongPress } from './page/long-press.ts';
import { zoomByPinch } from './page/pinch.ts';
import { addSelectionControls } from './page/selection-controls.ts';
import { addToolbar } from './page/toolbar.ts';
import { guardUnsavedDeck } from './page/unsaved.ts';
import { Notice } from './requests.ts';

export default definePanel((context) => {
  const { world, game, signal, notify } = context;
  const notice = world.resource(Notice);
  game.afterStep.connect(() => notice.text && notify(notice.text));

  guardUnsavedDeck(context);
  addToolbar(context);
  addSelectionControls(context);
  addDeckControls(context);
  listenToKeys(context, editInPlace(context));

  // Typing, or dragging a slider or a colour, is one gesture until the control commits or something else is pressed.
  // This only queues: a click elsewhere in the page must not step a paused game.
  for (const type of ['change', 'focusout', 'click']) {
    document.addEventListener(type, () => world.input.send('commit'), { signal, capture: true });
  }
  // An upright phone has room for the tools under the slide.
  if (matchMedia('(orientation: portrait)').matches) showSheet('controls');
  tellOfFingers(context);
  selectByLongPress(context);
  zoomByPinch(context);
  dragWhilePaused(context);
});
