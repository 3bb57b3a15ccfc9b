import {
  Button,
  Caption,
  defineComponent,
  defineSystem,
  Hud,
  Opacity,
  Position,
  Rectangle,
  TextShadow,
  type World,
} from 'able-ecs';
import { Gauge, Health, HeldBy, Item, Player, Quest } from './components.ts';
import { KINDS } from './items.ts';
import { PLANK, words } from './look.ts';

const ON_SCREEN = { screen: true };

/** Shows the quest's notice. */
export const Notice = defineComponent('Notice');

export function spawnHud(world: World): void {
  world.spawn(Notice, ...words(''), Opacity({ alpha: 0 }), Hud({ anchorX: 0.5 }), Position({ y: 58 }));
  world.spawn(
    Gauge,
    Button({ name: 'pause', focusable: false }),
    PLANK,
    Rectangle({ width: 26, height: 26 }),
    ...words('II'),
    Hud,
    Position({ x: 18, y: 18 }),
  );
}

export const showNotice = defineSystem('showNotice', (world) =>
  world.each(
    { notice: Notice, caption: Caption, shadow: TextShadow, opacity: Opacity, quest: Quest },
    ({ caption, shadow, opacity, quest }, { dt }) => {
      quest.noticeTime = dt > 0 ? Math.max(0, quest.noticeTime - dt) : 0;
      caption.text = quest.notice;
      caption.size = quest.noticeSize;
      shadow.x = shadow.y = quest.noticeSize / 10;
      opacity.alpha = Math.min(1, quest.noticeTime * 2);
    },
  ),
);

export const showGauges = defineSystem('showGauges', (world) =>
  world.each({ gauge: Gauge, opacity: Opacity, quest: Quest }, ({ opacity, quest }) => {
    opacity.alpha = quest.hasBegun ? 1 : 0;
  }),
);

/** Draws the hero's hearts, and under them all that the hero holds. */
export const drawSatchel = defineSystem('drawSatchel', (world) => {
  const list = world.drawList;
  const [heart, lostHeart] = ['heart', 'lost heart'].map((name) => list.images.frame('sprites', name));
  const icons = Object.fromEntries(KINDS.map((kind) => [kind, list.images.frame('sprites', kind)]));

  return world.each({ player: Player, health: Health, quest: Quest }, ({ health, quest }, { id }) => {
    if (!quest.hasBegun) return;
    for (let i = 0; i < health.most; i++)
      list.sprite(i < health.hearts ? heart : lostHeart, 42 + 12 * i, 11, ON_SCREEN);
    let x = 30;
    for (const item of world.query(Item, HeldBy(id)))
      list.sprite(icons[world.ref(item, Item).kind], (x += 12), 25, ON_SCREEN);
  });
});
