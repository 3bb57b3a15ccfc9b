import {
  actions,
  Caption,
  defineComponent,
  defineSystem,
  Hud,
  Layer,
  Position,
  Rectangle,
  Reveal,
  screenWidth,
  sounds,
  Sprite,
  states,
  TextBox,
  type World,
} from 'able-ecs';
import { Controls, Flow, Talk } from './components.ts';
import { handOver } from './dialogue.ts';
import { CARD, GOLD, words } from './look.ts';

const [WIDEST, HEIGHT, MARGIN] = [300, 66, 10];
const BOTTOM = [Hud({ anchorX: 0.5, anchorY: 1 }), Layer({ index: 10 })] as const;

/** Shows who is talking. */
export const NameTag = defineComponent('NameTag');

export function openSpeechBox(world: World): void {
  const width = Math.min(WIDEST, screenWidth(world) - 8);
  const [left, top] = [MARGIN - width / 2, -HEIGHT - 6];
  const fromCorner = Caption({ anchorX: 0, anchorY: 0 });
  world.spawn(...BOTTOM, CARD, Rectangle({ width, height: HEIGHT }), Position({ y: top + HEIGHT / 2 }));
  world.spawn(...BOTTOM, NameTag, ...words('', GOLD), fromCorner, Position({ x: left, y: top + 6 }));
  world.spawn(
    ...BOTTOM,
    ...words(''),
    fromCorner,
    TextBox({ width: width - 2 * MARGIN }),
    Reveal({ speed: 55 }),
    Position({ x: left }),
  );
  world.spawn(
    ...BOTTOM,
    Sprite({ image: 'sprites', frame: 'more' }),
    Position({ x: -left - 2, y: -15 }),
    Layer({ order: 1 }),
  );
}

/** A press shows the rest of the page, or else turns it. */
export const turnPages = defineSystem('turnPages', (world) => {
  const { act } = actions(world, Controls);
  const { input } = world;
  const talk = world.resource(Talk);
  const flow = states(world, Flow);
  const nameTags = world.query(NameTag, Caption);

  function turn(): void {
    sounds(world).play('page');
    if (talk.page + 1 < talk.lines.length) talk.page++;
    else if (talk.giver === null || !handOver(world, world.id(talk.giver))) flow.resume();
  }

  return world.each({ reveal: Reveal, caption: Caption, position: Position }, ({ reveal, caption, position }) => {
    if (act.pressed || input.pressed('Enter') || input.pressed('Pointer')) {
      if (reveal.done) turn();
      else reveal.letters = caption.text.length;
    }
    caption.text = talk.lines[talk.page];
    position.y = (talk.name === '' ? 2 : 12) - HEIGHT;
    for (const tag of nameTags) world.ref(tag, Caption).text = talk.name;
  });
});
