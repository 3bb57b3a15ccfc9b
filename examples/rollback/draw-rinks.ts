import { defineSystem, Position, type DrawList, type Resource, type Values } from 'able-ecs';
import { RINK } from './hockey.ts';
import { Machine, Match, MATCH_STEPS, WINDOW } from './state.ts';

export const TEAM_COLORS = [0xff6b6b, 0x4dabf7];
const NAMES = ['Red', 'Blue'];
const KEYS = ['W A S D', 'the arrow keys'];
const [ICE, MARKING, TEXT, FAINT, AGREED, GUESSING] = [0x17233b, 0x2f4468, 0xe9eef7, 0x93a3bf, 0x51cf66, 0xffc94d];
const { halfWidth, halfHeight, halfGoal } = RINK;
const CENTERED = { anchorX: 0.5, anchorY: 0.5 };

type MachineValues = Values<typeof Machine.fields>;

function drawIce(list: DrawList, x: number, { red, blue }: MachineValues): void {
  const marking = { fillAlpha: 0, strokeColor: MARKING, strokeWidth: 2, layer: -1 };
  list.rectangle(x, 0, 2 * halfWidth + 6, 2 * halfHeight + 6, {
    ...marking,
    color: ICE,
    fillAlpha: 1,
    strokeWidth: 6,
    radius: 18,
  });
  list.line(x - halfWidth, 0, x + halfWidth, 0, { color: MARKING, strokeWidth: 2, layer: -1 });
  list.circle(x, 0, 46, marking);
  [red, blue].forEach((goals, player) => {
    const side = player === 0 ? 1 : -1;
    const color = TEAM_COLORS[player];
    list.rectangle(x, side * (halfHeight + 3), 2 * halfGoal, 8, { color, radius: 4, layer: -1 });
    list.text(String(goals), x, side * 112, { ...CENTERED, size: 96, bold: true, color, alpha: 0.25, layer: -1 });
  });
}

function drawMachine(list: DrawList, x: number, machine: MachineValues): void {
  const { player, patience, guessed, rewound, waiting } = machine;
  const hint = patience > 0 ? `You play with ${KEYS[player]}` : `A bot plays. Take over with ${KEYS[player]}`;
  drawIce(list, x, machine);
  list.text(`${NAMES[player]}'s machine`, x, -halfHeight - 52, {
    ...CENTERED,
    size: 22,
    bold: true,
    color: TEAM_COLORS[player],
  });
  list.text(hint, x, -halfHeight - 26, { ...CENTERED, size: 15, color: FAINT });

  // A cell for each step of the window: lit if it ran on a guess, and bright if it has just been run again.
  const pitch = (2 * halfWidth) / WINDOW;
  for (let cell = 0; cell < WINDOW; cell++) {
    const color = cell < rewound ? GUESSING : cell < guessed ? FAINT : ICE;
    list.rectangle(x + halfWidth - (cell + 0.5) * pitch, halfHeight + 28, pitch - 3, 14, { color, radius: 2 });
  }
  const state = waiting
    ? `Waiting for ${NAMES[1 - player]}`
    : `Guessing ${guessed} ${guessed === 1 ? 'step' : 'steps'} ahead`;
  list.text(state, x, halfHeight + 52, { ...CENTERED, size: 15, color: waiting ? GUESSING : FAINT });
}

function verdictOf({ verdict, disagreements, settled }: Resource<typeof Match.fields>): string {
  if (verdict === 'different' || disagreements > 0) return 'The two games have drifted apart';
  if (verdict === 'equal') return 'Full time: every input has arrived, and the two hashes are equal';
  return `They agree on all ${settled} steps whose inputs have arrived`;
}

/** Draws the two rinks, and between them whether they agree. */
export const drawRinks = defineSystem('drawRinks', (world) => {
  const list = world.drawList;
  const machines = world.query(Machine, Position);
  const match = world.resource(Match);
  return () => {
    let step = 0;
    for (const id of machines) {
      const machine = world.get(id, Machine);
      drawMachine(list, world.get(id, Position).x, machine);
      step = Math.max(step, machine.step);
    }
    const color = match.alike ? AGREED : GUESSING;
    const seconds = Math.ceil((MATCH_STEPS - step) / 60);
    list.text(`0:${String(seconds).padStart(2, '0')}`, 0, -halfHeight - 52, {
      ...CENTERED,
      size: 22,
      bold: true,
      color: TEXT,
    });
    list.circle(0, 0, 26, { color, fillAlpha: 0.15, strokeColor: color, strokeWidth: 2 });
    list.text(match.alike ? '=' : '≠', 0, 0, { ...CENTERED, size: 32, bold: true, color });
    list.text(match.alike ? 'the same\nright now' : 'a guess\nis wrong', 0, 52, { ...CENTERED, size: 14, color });
    const drifted = match.verdict === 'different' || match.disagreements > 0;
    list.text(verdictOf(match), 0, halfHeight + 84, {
      ...CENTERED,
      size: 17,
      color: drifted ? TEAM_COLORS[0] : AGREED,
    });
  };
});
