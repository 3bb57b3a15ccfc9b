import {
  actions,
  Button,
  Caption,
  defineActions,
  definePrefab,
  defineSystem,
  Fillable,
  Hud,
  hudPlugin,
  Layer,
  Position,
  Rectangle,
  sounds,
  states,
  type World,
} from 'able-ecs';
import { Ball } from './ball.ts';
import { CEILING, Flow, HEIGHT, WIDTH } from './court.ts';
import { Score } from './score.ts';

// A button holds the action of its own name, so one system serves keys, gamepads and fingers.
const Controls = defineActions({
  confirm: ['Space', 'Enter', 'GamepadA'],
  pause: ['KeyP', 'Escape', 'GamepadStart'],
  restart: ['KeyR', 'GamepadBack'],
});

const Centered = definePrefab('Centered', [Hud({ anchorX: 0.5, anchorY: 0.5 }), Layer({ index: 1 })]);
const Pill = definePrefab('Pill', [
  Centered,
  Rectangle({ width: 220, height: 56, cornerRadius: 28 }),
  Fillable({ color: 0x4a54b8 }),
  Caption({ size: 22, bold: true }),
]);

const navigate = defineSystem('navigate', (world) => {
  const { confirm, pause, restart } = actions(world, Controls);
  const flow = states(world, Flow);

  // On release, so that the finger that works a menu does not also serve.
  return () => {
    if (flow.changing) return;
    if (restart.released) flow.go('play');
    else if (flow.paused && (confirm.released || pause.released)) flow.resume();
    else if (flow.current === 'play' && pause.released) flow.pause('paused');
    else if (flow.current !== 'play' && confirm.released) flow.go('play');
  };
});

function showMenu(world: World, heading: string, note: string, choice: string): void {
  const shade = Fillable({ color: 0x090a18, alpha: states(world, Flow).current === 'title' ? 0 : 0.7 });
  world.spawn(Centered, Rectangle({ width: WIDTH, height: HEIGHT }), Position({ y: CEILING }), shade);
  world.spawn(Centered, Caption({ text: heading, size: 68, bold: true }));
  world.spawn(Centered, Position({ y: 76 }), Caption({ text: note, size: 20, color: 0xb4bcf0, lineHeight: 1.5 }));
  world.spawn(Pill, Position({ y: 170 }), Button({ name: 'confirm' }), Caption({ text: choice }));
}

function showEnding(world: World, heading: string): void {
  for (const ball of world.query(Ball)) world.despawn(ball);
  showMenu(world, heading, `${world.resource(Score).points} points`, 'Play again');
  sounds(world).play(states(world, Flow).current);
}

/** The title, the pause and the two endings. */
export function menusPlugin(world: World): void {
  const flow = states(world, Flow);
  hudPlugin(world);
  flow.onEnter('title', () => {
    showMenu(
      world,
      'BREAKOUT',
      'Steer with the arrows, the mouse or a finger.\nSpace or a tap serves. P pauses.',
      'Play',
    );
  });
  flow.onEnter('play', () => {
    const corner = [Hud({ anchorX: 1, anchorY: 0 }), Position({ x: -44, y: CEILING / 2 })];
    world.spawn(
      Pill,
      ...corner,
      Rectangle({ width: 64, height: 44 }),
      Button({ name: 'pause' }),
      Caption({ text: 'II' }),
    );
  });
  flow.onEnter('paused', () => {
    showMenu(world, 'Paused', 'P resumes. R restarts.', 'Resume');
    world.spawn(Pill, Position({ y: 240 }), Button({ name: 'restart' }), Caption({ text: 'Restart' }));
  });
  flow.onEnter('won', () => showEnding(world, 'You win!'));
  flow.onEnter('lost', () => showEnding(world, 'Game over'));
  // After the rules, so that an ending wins over a key of the same step.
  world.addSystem(navigate, { phase: 'late' });
}
