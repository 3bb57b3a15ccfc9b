import {
  actions,
  arrange,
  Button,
  ButtonClicked,
  Camera,
  Caption,
  defineActions,
  definePrefab,
  defineSystem,
  events,
  Fillable,
  Hud,
  Layer,
  Layout,
  Menu,
  Position,
  Rectangle,
  screenHeight,
  screenWidth,
  sounds,
  states,
  widgetPlugin,
  type World,
} from 'able-ecs';
import { Ball } from './ball.ts';
import { CEILING, FAR, Flow, HEIGHT, WIDTH } from './court.ts';
import { Score } from './score.ts';

const Controls = defineActions({
  pause: ['KeyP', 'Escape', 'GamepadStart'],
  restart: ['KeyR', 'GamepadBack'],
});

const Centered = definePrefab('Centered', [Hud({ anchorX: 0.5, anchorY: 0.5 }), Layer({ index: 1 })]);
const Pill = definePrefab('Pill', [
  Rectangle({ width: 200, height: 56, cornerRadius: 28 }),
  Fillable({ color: 0x4a54b8 }),
  Caption({ size: 22, bold: true }),
]);
const Corner = definePrefab('Corner', [Centered, Pill, Rectangle({ width: 64 }), Layer({ index: 0 })]);

const navigate = defineSystem('navigate', (world) => {
  const { pause, restart } = actions(world, Controls);
  const clicks = events(world, ButtonClicked);
  const flow = states(world, Flow);

  return () => {
    if (flow.changing) return;
    let click = '';
    for (const { name } of clicks) click ||= name;
    const isPlaying = flow.current === 'play';
    if (restart.pressed || click === 'play') flow.go('play');
    else if (flow.paused && (pause.pressed || click === 'resume')) flow.resume();
    else if (isPlaying && (pause.pressed || click === 'rest' || world.input.blurred())) flow.pause('paused');
  };
});

/** Keeps the pause button in the court's corner, however far the camera has zoomed out. */
const placeCorner = defineSystem('placeCorner', (world) => {
  const cameras = world.query(Camera);
  return world.each({ corner: Corner, place: Position }, ({ place }) => {
    const { zoom } = world.ref(cameras.first!, Camera);
    place.x = Math.min((WIDTH / 2) * zoom + 44, screenWidth(world) / 2 - 44);
    place.y = Math.max(((CEILING - HEIGHT) / 2) * zoom - 6, 32 - screenHeight(world) / 2);
  });
});

function showMenu(world: World, heading: string, note: string, choices: Record<string, string>): void {
  const shade = Fillable({ color: 0x090a18, alpha: states(world, Flow).current === 'title' ? 0 : 0.7 });
  // The page tells the best of earlier visits as input.
  const best = Math.max(world.resource(Score).best, world.input.value('Best'));
  world.spawn(Centered, Rectangle({ width: FAR * 2, height: FAR * 2 }), shade);
  arrange(world, world.spawn(Centered, Menu, Layout({ gap: 6, anchorY: 0 }), Position({ y: -62 })), [
    world.spawn(Caption({ text: heading, size: 60, bold: true })),
    world.spawn(Caption({ text: note, size: 18, color: 0xb4bcf0 }), Rectangle({ height: 46 })),
    world.spawn(Caption({ text: `Best ${best}`, size: 18, lineHeight: 1.7, color: 0xffd95a })),
    ...Object.entries(choices).map(([name, text]) => world.spawn(Pill, Button({ name }), Caption({ text }))),
  ]);
}

function showEnding(world: World, heading: string): void {
  world.despawnAll(world.query(Ball));
  showMenu(world, heading, `${world.resource(Score).points} points`, { play: 'Play again' });
  sounds(world).play(states(world, Flow).current);
}

/** The title, the pause and the two endings. */
export function menusPlugin(world: World): void {
  const flow = states(world, Flow);
  widgetPlugin(world);
  flow.onEnter('title', () => {
    const help = 'Steer with the arrows, the mouse or a finger.\nSpace or a tap serves. P pauses.';
    showMenu(world, 'BREAKOUT', help, { play: 'Play' });
  });
  flow.onEnter('play', () => world.spawn(Corner, Button({ name: 'rest' }), Caption({ text: 'II' })));
  flow.onEnter('paused', () => {
    showMenu(world, 'Paused', 'P resumes. R restarts.', { resume: 'Resume', play: 'Restart' });
  });
  flow.onEnter('won', () => showEnding(world, 'You win!'));
  flow.onEnter('lost', () => showEnding(world, 'Game over'));
  // After the rules, so that an ending wins over a key of the same step.
  for (const system of [navigate, placeCorner]) world.addSystem(system, { phase: 'late' });
}
