import { Editor, Slide } from '../components.ts';
import { exportSvg, saveDeck } from '../files.ts';
import { slideIndex, slidesOf } from '../slides.ts';
import type { EditorContext } from './context.ts';

/** A deck travels as one input command, which a replay and the timeline keep. */
const LARGEST_DECK = 16 * 2 ** 20;

/** Moving between slides, changing them, and the deck's files. */
export function addDeckControls({ world, ui, send, work }: EditorContext): void {
  const editor = world.resource(Editor);
  const count = (): number => slidesOf(world).length;
  const notFirst = { enabled: () => slideIndex(world) > 0 };
  const notLast = { enabled: () => slideIndex(world) < count() - 1 };

  const slide = ui.section(() => `Slide ${slideIndex(world) + 1} of ${count()}`);
  const turning = slide.row();
  turning.button('Previous', () => send('turn', -1), { ...notFirst, hint: 'Page Up' });
  turning.button('Next', () => send('turn', 1), { ...notLast, hint: 'Page Down' });
  turning.button('New slide', () => send('addSlide'));
  slide.color('Background', {
    get: () => world.tryGet(editor.slide, Slide)?.background ?? 0,
    set: (color) =>
      editor.slide &&
      send('set', { entity: editor.slide, path: 'Slide.background', value: color, label: 'Background' }),
  });
  slide.color('Paint for Fill all', { get: () => editor.paint, set: (color) => send('paint', color) });
  const arranging = slide.row();
  arranging.button('Earlier', () => send('shiftSlide', -1), { ...notFirst, hint: 'Moves this slide up the deck' });
  arranging.button('Later', () => send('shiftSlide', 1), { ...notLast, hint: 'Moves this slide down the deck' });
  arranging.button('Delete slide', () => send('deleteSlide'), { look: 'danger', enabled: () => count() > 1 });

  const files = ui.section('Deck').row();
  const open = async (file: File): Promise<void> => {
    if (file.size > LARGEST_DECK) throw new Error(`Cannot open ${file.name}: a deck is at most 16 MB.`);
    send('open', { name: file.name, source: await file.text() });
  };
  files.openFile('Open deck', open, { accept: '.json,application/json' });
  files.download('Save deck', () => {
    const data = saveDeck(world);
    work.markKept();
    return { name: 'deck.json', data };
  });
  files.download('Export SVG', () => ({ name: `slide-${slideIndex(world) + 1}.svg`, data: exportSvg(world) }));
}
