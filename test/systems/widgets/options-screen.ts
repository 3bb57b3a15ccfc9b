import {
  arrange,
  Button,
  Caption,
  Fillable,
  Hud,
  Layer,
  Layout,
  Menu,
  Rectangle,
  Slider,
  Toggle,
  widgetPlugin,
} from 'able-ecs';

/** A card of 340 × 212 in the middle of an 800 × 600 screen: rows at y = 228, 276, 324 and 372. */
export function optionsScreen(world, ...looks) {
  widgetPlugin(world);
  const button = (name) =>
    world.spawn(
      Button({ name }),
      Rectangle({ width: 120, height: 44, cornerRadius: 10 }),
      Fillable({ color: 0x4338ca }),
      Caption({ text: name }),
    );
  const row = (...children) =>
    arrange(world, world.spawn(Layout({ direction: 'row', minWidth: 316, justify: 'spread' })), children);
  const label = (text) => world.spawn(Caption({ text }));
  // Spawned against their order, which ids must not decide.
  const [cancel, accept, reset] = ['cancel', 'accept', 'reset'].map(button);
  const shake = world.spawn(Toggle, Button({ name: 'shake' }));
  const volume = world.spawn(Slider({ value: 0.5, step: 0.1 }), Button({ name: 'volume' }));
  const card = world.spawn(
    Menu,
    Layout({ gap: 4, padding: 12 }),
    Hud({ anchorX: 0.5, anchorY: 0.5 }),
    Layer({ index: 5 }),
    ...looks,
  );
  arrange(world, card, [row(label('Volume'), volume), row(label('Shake'), shake), reset, row(accept, cancel)]);
  return { card, volume, shake, reset, accept, cancel };
}
