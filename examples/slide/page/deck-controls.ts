import { setField } from 'able-ecs';
import type { PanelContext } from '../../sandbox/panel.ts';
import { Editor, Slide } from '../components.ts';
import { exportSvg, openDeck, saveDeck } from '../files.ts';
import { addSlide, deleteSlide, shiftSlide, showSlide, slideIndex, slidesOf } from '../slides.ts';
import { gesture } from '../undo.ts';

/** Moving between slides, changing them, and the deck's files. */
export function addDeckControls({ world, ui, notify }: PanelContext): void {
  const editor = world.resource(Editor);
  const count = (): number => slidesOf(world).length;
  const notFirst = { enabled: () => slideIndex(world) > 0 };
  const notLast = { enabled: () => slideIndex(world) < count() - 1 };

  const slide = ui.section(() => `Slide ${slideIndex(world) + 1} of ${count()}`);
  const turning = slide.row();
  turning.button('Previous', () => showSlide(world, slideIndex(world) - 1), { ...notFirst, hint: 'Page Up' });
  turning.button('Next', () => showSlide(world, slideIndex(world) + 1), { ...notLast, hint: 'Page Down' });
  turning.button('New slide', () => addSlide(world));
  slide.color('Background', {
    get: () => world.tryGet(editor.slide, Slide)?.background ?? 0,
    set: (color) =>
      gesture(world, 'Background', () => editor.slide && setField(world, editor.slide, 'background', color)),
  });
  slide.color('Paint for Fill all', { get: () => editor.paint, set: (color) => (editor.paint = color) });
  const arranging = slide.row();
  arranging.button('Earlier', () => shiftSlide(world, -1), { ...notFirst, hint: 'Moves this slide up the deck' });
  arranging.button('Later', () => shiftSlide(world, 1), { ...notLast, hint: 'Moves this slide down the deck' });
  arranging.button('Delete slide', () => deleteSlide(world), { look: 'danger', enabled: () => count() > 1 });

  const files = ui.section('Deck').row();
  const open = async (file: File): Promise<void> => {
    openDeck(world, new Uint8Array(await file.arrayBuffer()));
    notify(`Opened ${file.name}.`);
  };
  files.openFile('Open deck', open, { accept: '.json,application/json' });
  files.download('Save deck', () => ({ name: 'deck.json', data: saveDeck(world), type: 'application/json' }));
  files.download('Export SVG', () => ({
    name: `slide-${slideIndex(world) + 1}.svg`,
    data: exportSvg(world),
    type: 'image/svg+xml',
  }));
}
