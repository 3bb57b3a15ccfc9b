import { Caption, Fillable, getField, Outline, Rectangle, Sprite } from 'able-ecs';
import type { ComponentType, Entity } from 'able-ecs';
import type { Controls } from '../../sandbox/panel.ts';
import { images } from '../art.ts';
import { Pressable } from '../components.ts';
import { selectedItem } from '../items.ts';
import { boxOf } from '../measure.ts';
import { KINDS } from '../prefabs.ts';
import { isBareText } from '../resize.ts';
import { WIDTH } from '../theme.ts';
import type { EditorContext } from './context.ts';

const ACTIONS = {
  count: 'Count presses',
  next: 'Next slide',
  previous: 'Previous slide',
  first: 'First slide',
  fillAll: 'Fill all',
};

/** Offers just what the selection is able to do: each group shows while it has one capability. */
export function addSelectionControls({ world, ui, send }: EditorContext): void {
  const withItem = <T>(act: (item: Entity<'Item' | 'Position' | 'Layer'>) => T): T | undefined => {
    const item = selectedItem(world);
    return item === null ? undefined : act(item);
  };
  const has = (component: ComponentType): boolean => world.tryGet(selectedItem(world), component) !== undefined;
  const field = <T>(path: string, label: string, convert: (value: unknown) => T) => ({
    get: () => convert(withItem((item) => getField(world, item, path))),
    set: (value: T) =>
      withItem((entity) =>
        send('set', { entity, path, value, label, grows: /^Caption\.(text|size|bold)$/.test(path) }),
      ),
  });

  const idle = ui.section('Nothing selected', { when: () => selectedItem(world) === null });
  idle.note(
    'Click an item to see what it can do. Drag it, or drag a corner. Shift+click, or a long touch, selects a button without pressing it. Two fingers zoom. From the keyboard: N selects, the arrows move, and with Alt they resize.',
  );
  idle.row().button('Select an item', () => send('selectNext'), { hint: 'N selects the next one' });

  const kindOf = (item: Entity): string | undefined => KINDS.find((kind) => world.has(item, kind))?.name;
  const section = ui.section(() => withItem(kindOf) ?? 'Item', { when: () => selectedItem(world) !== null });
  const groupFor = (component: ComponentType): Controls => section.group({ when: () => has(component) });

  section.toggle('Fillable', {
    get: () => has(Fillable),
    set: (fillable) => send('fillable', fillable),
  });
  groupFor(Fillable).color('Fill', field('Fillable.color', 'Fill', Number));
  groupFor(Outline).color('Outline', field('Outline.color', 'Outline', Number));

  const caption = groupFor(Caption);
  caption.text('Text', { ...field('Caption.text', 'Edit text', String), multiline: true });
  caption.slider('Text size', { ...field('Caption.size', 'Text size', Number), min: 8, max: 200, step: 1 });
  caption.color('Text colour', field('Caption.color', 'Text colour', Number));
  caption.toggle('Bold', field('Caption.bold', 'Bold', Boolean));

  const sized = section.group({ when: () => withItem((item) => !isBareText(world, item)) ?? false });
  for (const [label, side] of [
    ['Width', 'width'],
    ['Height', 'height'],
  ] as const) {
    const get = (): number => withItem((item) => Math.round(boxOf(world, item)[side])) ?? 0;
    sized.slider(label, { min: 16, max: WIDTH, step: 2, get, set: (length) => send('size', { side, length }) });
  }

  const rounded = section.group({ when: () => has(Rectangle) && (has(Fillable) || has(Outline)) });
  rounded.slider('Corners', { ...field('Rectangle.cornerRadius', 'Corners', Number), min: 0, max: 100, step: 1 });

  groupFor(Sprite).select('Picture', {
    choices: Object.keys(images),
    get: field('Sprite.image', 'Picture', String).get,
    set: (image) => send('picture', image),
  });

  const button = groupFor(Pressable);
  const action = field('Pressable.action', 'Button action', String);
  button.select('On press', { ...action, choices: Object.keys(ACTIONS), labels: ACTIONS });
  button.readout('Presses', field('Pressable.presses', '', Number).get, { when: () => action.get() === 'count' });

  const actions = section.row();
  actions.button('Press', () => send('press'), {
    when: () => has(Pressable),
  });
  actions.button('To front', () => send('reorder', true));
  actions.button('To back', () => send('reorder', false));
  actions.button('Select next', () => send('selectNext'), { hint: 'N' });
  actions.button('Delete', () => send('delete'), { look: 'danger' });
}
