import {
  actions,
  Button,
  ButtonClicked,
  Caption,
  defineActions,
  definePrefab,
  defineSystem,
  events,
  Fillable,
  Hud,
  hudPlugin,
  Layer,
  Outline,
  Position,
  Rectangle,
  sounds,
  Sprite,
  states,
  type World,
} from 'able-ecs';
import { Flow, Siege } from './components.ts';
import { LEVELS } from './levels.ts';

const Controls = defineActions({
  confirm: ['Space', 'Enter', 'GamepadA'],
  pause: ['KeyP', 'Escape', 'GamepadStart'],
  restart: ['KeyR', 'GamepadBack'],
});

const INK = 0x22344f;
const Centered = definePrefab('Centered', [Hud({ anchorX: 0.5, anchorY: 0.4 }), Layer({ index: 4 })]);
const Pill = definePrefab('Pill', [
  Centered,
  Rectangle({ width: 220, height: 56, cornerRadius: 28 }),
  Fillable({ color: 0xd0452f }),
  Caption({ size: 22, bold: true }),
]);
const Label = definePrefab('Label', [
  Hud,
  Layer({ index: 3 }),
  Caption({ bold: true, anchorX: 0 }),
  Outline({ color: INK, width: 4 }),
]);
const Points = definePrefab('Points', [Label, Position({ x: 20, y: 62 }), Caption({ size: 30, color: 0xffe27a })]);
const Spare = definePrefab('Spare', [Hud, Layer({ index: 3 }), Sprite({ image: 'stone', width: 26 })]);

/** Call it after a change: making the text in every step would be garbage. */
export function showStatus(world: World): void {
  const { points, stones } = world.resource(Siege);
  for (const id of world.query(Points)) world.set(id, Caption, { text: `${points}` });
  [...world.query(Spare)].forEach((id, i) => world.set(id, Sprite, { alpha: i < stones ? 1 : 0.25 }));
}

function showPlay(world: World): void {
  const { level, stones } = world.resource(Siege);
  world.spawn(
    Label,
    Position({ x: 20, y: 28 }),
    Caption({ text: `${level + 1}/${LEVELS.length}  ${LEVELS[level].name}`, size: 20 }),
  );
  world.spawn(Points);
  for (let i = 0; i < stones; i++) world.spawn(Spare, Position({ x: 33 + 30 * i, y: 100 }));
  const corner = [Hud({ anchorX: 1, anchorY: 0 }), Position({ x: -44, y: 42 }), Layer({ index: 3 })];
  world.spawn(
    Pill,
    ...corner,
    Rectangle({ width: 56 }),
    Fillable({ color: INK, alpha: 0.7 }),
    Button({ name: 'rest' }),
    Caption({ text: 'II' }),
  );
  if (level === 0) {
    const hint = Caption({ text: 'Drag back from anywhere, and let go', size: 18, color: 0xf6e3c4 });
    world.spawn(Hud({ anchorX: 0.5, anchorY: 1 }), Position({ y: -26 }), hint);
  }
  showStatus(world);
}

function showMenu(world: World, heading: string, note: string, choices: Record<string, string>): void {
  const buttons = Object.entries(choices);
  const height = 190 + 64 * buttons.length;
  const top = -height / 2 + 20;
  world.spawn(
    Centered,
    Position({ y: 20 }),
    Rectangle({ width: 400, height, cornerRadius: 24 }),
    Fillable({ color: INK, alpha: 0.97 }),
    Layer({ order: -1 }),
  );
  world.spawn(Centered, Position({ y: top + 52 }), Caption({ text: heading, size: 46, bold: true, color: 0xffe27a }));
  world.spawn(
    Centered,
    Position({ y: top + 124 }),
    Caption({ text: note, size: 18, color: 0xd8e6f8, lineHeight: 1.35 }),
  );
  buttons.forEach(([name, text], i) =>
    world.spawn(Pill, Position({ y: top + 204 + 64 * i }), Button({ name }), Caption({ text })),
  );
}

function showEnding(world: World, heading: string, choices: Record<string, string>): void {
  const siege = world.resource(Siege);
  siege.best = Math.max(siege.best, siege.points);
  // The page tells the best of earlier visits as input.
  showMenu(world, heading, `${siege.points} points\nBest ${Math.max(siege.best, world.input.value('Best'))}`, choices);
  showStatus(world);
  sounds(world).play(states(world, Flow).current);
}

const navigate = defineSystem('navigate', (world) => {
  const { confirm, pause, restart } = actions(world, Controls);
  const clicks = events(world, ButtonClicked);
  const flow = states(world, Flow);
  const siege = world.resource(Siege);

  function playOn(): void {
    if (flow.current === 'cleared') Object.assign(siege, { level: siege.level + 1, banked: siege.points });
    if (flow.current === 'won') Object.assign(siege, { level: 0, banked: 0 });
    flow.go('play');
  }

  return () => {
    if (flow.changing) return;
    const click = clicks.start < clicks.end ? clicks.columns.name[clicks.start] : '';
    const isPlaying = flow.current === 'play';
    if (restart.pressed || click === 'retry') flow.go('play');
    else if (flow.paused && (confirm.pressed || pause.pressed || click === 'resume')) flow.resume();
    else if (isPlaying && (pause.pressed || click === 'rest' || world.input.blurred())) flow.pause('paused');
    else if (!isPlaying && (click === 'play' || confirm.pressed)) playOn();
  };
});

/** The title, the status, the pause and the endings. */
export function menusPlugin(world: World): void {
  const flow = states(world, Flow);
  hudPlugin(world);
  flow.onEnter('title', () => {
    const help = 'Bring the goblins down.\nDrag back and let go, or aim with\nthe arrows and throw with Space.';
    showMenu(world, 'CATAPULT', help, { play: 'Play' });
  });
  flow.onEnter('play', showPlay);
  flow.onEnter('paused', () =>
    showMenu(world, 'Paused', 'P resumes.\nR starts the level again.', { resume: 'Resume', retry: 'Start again' }),
  );
  flow.onEnter('cleared', () => showEnding(world, 'Toppled!', { play: 'Next level', retry: 'Try again' }));
  flow.onEnter('won', () => showEnding(world, 'Victory!', { play: 'Play again' }));
  flow.onEnter('lost', () => showEnding(world, 'Out of stones', { retry: 'Try again' }));
  // After the rules, so that an ending wins over a key of the same step.
  world.addSystem(navigate, { phase: 'late' });
}
