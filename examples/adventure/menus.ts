import {
  arrange,
  Button,
  Caption,
  type Entity,
  Hud,
  Layer,
  Layout,
  Menu,
  menuGuard,
  Position,
  rebinder,
  Rectangle,
  Slider,
  sounds,
  Sprite,
  states,
  Toggle,
  type World,
} from 'able-ecs';
import { Controls, Flow, HeldBy, Item, Quest, Saving, Settings } from './components.ts';
import { KINDS } from './items.ts';
import { CARD, GOLD, PALE, PLANK, words } from './look.ts';
import { Hero } from './prefabs.ts';

/** What the player can rebind, and its name on the screen. */
export const SLOTS = [
  ['move.up', 'Up'],
  ['move.down', 'Down'],
  ['move.left', 'Left'],
  ['move.right', 'Right'],
  ['act', 'Talk, swing'],
  ['drink', 'Drink'],
] as const;

/** No button is lower than 26, which is 44 CSS pixels on a phone. */
const SIZE = { width: 100, height: 26 };

/** Says what each menu consists of. */
export function addMenus(world: World): void {
  const flow = states(world, Flow);
  const keys = rebinder(world, Controls);
  const guard = menuGuard(world, ['Space', 'GamepadA']);
  const label = (text: string, color?: number) => world.spawn(...words(text, color));
  const button = (name: string, text: string) => world.spawn(Button({ name }), PLANK, Rectangle(SIZE), ...words(text));
  const row = (...children: Entity[]) => arrange(world, world.spawn(Layout({ direction: 'row', gap: 4 })), children);
  const setting = (text: string, control: Entity) =>
    arrange(world, world.spawn(Layout({ direction: 'row', justify: 'spread', minWidth: 190 })), [
      world.spawn(...words(text), Caption({ anchorX: 0 })),
      control,
    ]);

  function show(title: string, children: Entity[], anchorY = 0.5, y = 0): void {
    const card = world.spawn(
      Menu,
      CARD,
      Layout({ gap: 4, padding: 9 }),
      Layer({ index: 10 }),
      Hud({ anchorX: 0.5, anchorY }),
      Position({ y }),
    );
    arrange(world, card, [world.spawn(...words(title, GOLD, 20)), ...children]);
  }

  function satchel(): Entity {
    const held = [...world.query(Item, HeldBy(world.query(Hero).first!))].map((item) => world.get(item, Item).kind);
    const slots = KINDS.filter((kind) => held.includes(kind)).map((kind) => {
      const count = held.filter((other) => other === kind).length;
      const icon = world.spawn(Sprite({ image: 'sprites', frame: kind }));
      return arrange(world, world.spawn(Layout({ padding: 2 })), [
        icon,
        label(count > 1 ? `${count} ${kind}s` : kind, PALE),
      ]);
    });
    return slots.length > 0 ? row(...slots) : label('Your satchel is empty.', PALE);
  }

  flow.onEnter('title', () => {
    const first = (slot: (typeof SLOTS)[number][0]): string => keys.label(slot).split(' / ')[0];
    const arrows = (['move.left', 'move.up', 'move.down', 'move.right'] as const).map(first).join(' ');
    const help = world.resource(Settings).isTouch
      ? 'The stick walks. Act talks and swings.'
      : `Walk: ${arrows} or hold the mouse\nTalk, swing: ${first('act')} or right-click\nDrink a tonic: ${first('drink')}`;
    show('The Last Ember', [
      label('Bring the dawn back to Emberwick.'),
      label(help, PALE),
      ...(world.resource(Saving).hasSave ? [button('continue', 'Continue')] : []),
      row(button('begin', 'New game'), button('options', 'Options')),
    ]);
  });
  flow.onEnter('paused', () =>
    show('Satchel', [
      satchel(),
      row(button('back', 'Resume'), button('save', 'Save')),
      row(button('options', 'Options'), button('quit', 'Title screen')),
    ]),
  );
  flow.onEnter('options', () => {
    const { volume, music, shake } = world.resource(Settings);
    const slider = (name: string, value: number) =>
      world.spawn(Button({ name }), Slider({ value, step: 0.1, color: GOLD }), Rectangle({ ...SIZE, width: 120 }));
    show('Options', [
      setting('Music', slider('music', music)),
      setting('All sound', slider('volume', volume)),
      setting(
        'Screen shake',
        world.spawn(Button({ name: 'shake' }), Toggle({ on: shake, color: GOLD }), Rectangle({ ...SIZE, width: 44 })),
      ),
      row(button('controls', 'Controls'), button('back', 'Back')),
    ]);
  });
  flow.onEnter('controls', () => {
    const slots = SLOTS.map(([slot]) => button(slot, ''));
    show('Controls', [
      ...[0, 2, 4].map((i) => row(slots[i], slots[i + 1])),
      row(button('reset', 'Reset'), button('back', 'Back')),
    ]);
  });
  flow.onEnter('lost', () => {
    guard();
    sounds(world).play('lost');
    show('You fell', [
      label('But the village still needs you.'),
      row(button('rise', 'Get up'), button('quit', 'Title screen')),
    ]);
  });
  flow.onEnter('won', () => {
    guard();
    const seconds = Math.round(world.resource(Quest).seconds);
    const time = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
    show('Dawn at last!', [label(`You brought the ember home in ${time}.`), button('quit', 'Title screen')], 1, -46);
  });
}
