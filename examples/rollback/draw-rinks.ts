import { defineSystem, Position, type Id } from 'able-ecs';
import { RINK } from './hockey.ts';
import { Machine, Match, MATCH_STEPS, WINDOW } from './state.ts';

export const TEAM_COLORS = [0xff6b6b, 0x4dabf7];
const [ICE, MARKING, TEXT, FAINT, AGREED, GUESSING] = [0x17233b, 0x2f4468, 0xe9eef7, 0x93a3bf, 0x51cf66, 0xffc94d];
const { halfWidth, halfHeight, halfGoal } = RINK;
const CELL_PITCH = (2 * halfWidth) / WINDOW;

const TITLES = ["Red's machine", "Blue's machine"];
const WAITING = ['Waiting for Blue', 'Waiting for Red'];
const PLAYING = ['You play with W A S D', 'You play with the arrow keys'];
const WATCHING = ['A bot plays. Take over with W A S D', 'A bot plays. Take over with the arrow keys'];
const DRIFTED = 'The two games have drifted apart';
const FULL_TIME = 'Full time: every input has arrived, and the two hashes are equal';

const BOARDS = { color: ICE, strokeColor: MARKING, strokeWidth: 6, radius: 18, layer: -1 };
const MIDDLE_LINE = { color: MARKING, strokeWidth: 2, layer: -1 };
const MIDDLE_CIRCLE = { fillAlpha: 0, strokeColor: MARKING, strokeWidth: 2, layer: -1 };
const GOAL = { radius: 4, layer: -1 };
const GOALS = { size: 96, bold: true, layer: -1 };
const HEADING = { size: 22, bold: true, color: TEXT };
const REMARK = { size: 15, color: FAINT };
const CELL = { radius: 2 };
const RING = { strokeWidth: 2 };
const SIGN = { size: 32, bold: true };
const SIGN_CAPTION = { size: 14 };
const VERDICT = { size: 17 };

/** The text for each number from 0 to `most`, so that no frame has to build a string. */
function labelsUpTo(most: number, label: (value: number) => string): string[] {
  return Array.from({ length: most + 1 }, (_, value) => label(value));
}

/** Draws the two rinks, and between them whether they agree. */
export const drawRinks = defineSystem('drawRinks', (world) => {
  const list = world.drawList;
  const machines = world.query(Machine, Position);
  const machine = world.store(Machine);
  const position = world.store(Position);
  const match = world.resource(Match);
  const guesses = labelsUpTo(WINDOW, (steps) => `Guessing ${steps} ${steps === 1 ? 'step' : 'steps'} ahead`);
  const clocks = labelsUpTo(MATCH_STEPS / 60, (seconds) => `0:${String(seconds).padStart(2, '0')}`);
  const agreements = labelsUpTo(MATCH_STEPS, (steps) => `They agree on all ${steps} steps whose inputs have arrived`);

  function drawGoal(x: number, player: number, goals: number): void {
    const side = player === 0 ? 1 : -1;
    const goal = list.rectangle(x, side * (halfHeight + 3), 2 * halfGoal, 8, GOAL);
    const figure = list.text(String(goals), x, side * 112, GOALS);
    list.color[goal] = list.color[figure] = TEAM_COLORS[player];
    list.alpha[figure] = 0.25;
  }

  /** A cell for each step of the window: lit if it ran on a guess, and bright if it has just been run again. */
  function drawWindow(x: number, rewound: number, guessed: number): void {
    for (let cell = 0; cell < WINDOW; cell++) {
      const item = list.rectangle(0, halfHeight + 28, 0, 14, CELL);
      list.x[item] = x + halfWidth - (cell + 0.5) * CELL_PITCH;
      list.width[item] = CELL_PITCH - 3;
      list.color[item] = cell < rewound ? GUESSING : cell < guessed ? FAINT : ICE;
    }
  }

  function drawMachine(id: Id): void {
    const x = position.x[id] | 0;
    const player = machine.player[id] & 1;
    list.rectangle(x, 0, 2 * halfWidth + 6, 2 * halfHeight + 6, BOARDS);
    list.line(x - halfWidth, 0, x + halfWidth, 0, MIDDLE_LINE);
    list.circle(x, 0, 46, MIDDLE_CIRCLE);
    drawGoal(x, 0, machine.red[id]);
    drawGoal(x, 1, machine.blue[id]);
    const title = list.text(TITLES[player], x, -halfHeight - 52, HEADING);
    list.color[title] = TEAM_COLORS[player];
    list.text((machine.patience[id] > 0 ? PLAYING : WATCHING)[player], x, -halfHeight - 26, REMARK);
    drawWindow(x, machine.rewound[id], machine.guessed[id]);
    const isWaiting = machine.waiting[id] === 1;
    const state = list.text(isWaiting ? WAITING[player] : guesses[machine.guessed[id]], x, halfHeight + 52, REMARK);
    if (isWaiting) list.color[state] = GUESSING;
  }

  function drawAgreement(): void {
    const { alike, verdict, disagreements, settled } = match;
    const ring = list.circle(0, 0, 26, RING);
    const sign = list.text(alike ? '=' : '≠', 0, 0, SIGN);
    const caption = list.text(alike ? 'the same\nright now' : 'a guess\nis wrong', 0, 52, SIGN_CAPTION);
    list.color[ring] = list.strokeColor[ring] = list.color[sign] = list.color[caption] = alike ? AGREED : GUESSING;
    list.fillAlpha[ring] = 0.15;
    const hasDrifted = verdict === 'different' || disagreements > 0;
    const words = hasDrifted ? DRIFTED : verdict === 'equal' ? FULL_TIME : agreements[settled];
    const line = list.text(words, 0, halfHeight + 84, VERDICT);
    list.color[line] = hasDrifted ? TEAM_COLORS[0] : AGREED;
  }

  return () => {
    const { ids, count } = machines;
    let step = 0;
    for (let i = 0; i < count; i++) {
      drawMachine(ids[i]);
      step = Math.max(step, machine.step[ids[i]]);
    }
    list.text(clocks[Math.ceil((MATCH_STEPS - step) / 60)], 0, -halfHeight - 52, HEADING);
    drawAgreement();
  };
});
