import { defineSystem, DrawFlag, Position, Viewport, type Id, type TextStyle } from 'able-ecs';
import { isSmall, readableSize } from '../sandbox/small-screen.ts';
import { RINK } from './hockey.ts';
import { MARGIN_SHARE, TEAM_COLORS } from './split-screen.ts';
import { Machine, Match, MATCH_STEPS, Ticks, WINDOW } from './state.ts';

const [ICE, MARKING, TEXT, FAINT, AGREED, GUESSING] = [0x17233b, 0x2f4468, 0xe9eef7, 0x93a3bf, 0x51cf66, 0xffc94d];
const { halfWidth, halfHeight, halfGoal } = RINK;
const CELL_PITCH = (2 * halfWidth) / WINDOW;

const TITLES = ["Red's machine", "Blue's machine"];
const WAITING = ['Waiting for Blue', 'Waiting for Red'];
const PLAYING = ['You play with W A S D', 'You play with the arrow keys'];
const WATCHING = ['A bot plays. Take over with W A S D', 'A bot plays. Take over with the arrow keys'];
const PLAYING_ON_PHONE = ['You play', 'You play'];
const WATCHING_ON_PHONE = ['A bot plays. Take the stick', 'A bot plays'];
const WATCHING_IN_MARGIN = ['A bot plays.\nTake the stick', 'A bot plays'];
const ABANDONED = 'The connection is too poor to finish this match';
const DRIFTED = 'The two games have drifted apart';
const FULL_TIME = 'Full time: all input is in, and the two hashes are equal';

const BOARDS = { color: ICE, strokeColor: MARKING, strokeWidth: 6, radius: 18, layer: -1 };
const MIDDLE_LINE = { color: MARKING, strokeWidth: 2, layer: -1 };
const MIDDLE_CIRCLE = { fillAlpha: 0, strokeColor: MARKING, strokeWidth: 2, layer: -1 };
const GOAL_LIGHT = { height: 116, layer: -1 };
const FLOODLIGHT = { color: 0x080e1c, height: 2 * halfHeight, layer: -1 };
const SEAM = { color: MARKING };
const PLATE = { color: 0x0b1220, strokeColor: MARKING, strokeWidth: 2, radius: 18 };
const GOAL = { radius: 4, layer: -1 };
const GOALS = { size: 96, bold: true, layer: -1 };
const HEADING = { size: 22, bold: true, color: TEXT };
const REMARK = { size: 15, color: FAINT };
const CELL = { radius: 2 };
const RING = { strokeWidth: 2 };
const SIGN = { size: 32, bold: true };
const SIGN_CAPTION = { size: 14 };
const VERDICT = { size: 17 };
const MARGIN_HEADING = { size: 38, bold: true, color: TEXT };
const MARGIN_REMARK = { size: 30, color: FAINT };

/** The text for each number from 0 to `most`, so that no frame has to build a string. */
function labelsUpTo(most: number, label: (value: number) => string): string[] {
  return Array.from({ length: most + 1 }, (_, value) => label(value));
}

/** Draws each machine's rink in its own viewport and, over the whole screen, whether they agree. */
export const drawRinks = defineSystem('drawRinks', (world) => {
  const list = world.drawList;
  const machines = world.query(Machine, Position);
  const machine = world.store(Machine);
  const position = world.store(Position);
  const viewport = world.store(Viewport);
  const match = world.resource(Match);
  const ticks = world.table(Ticks);
  const guesses = labelsUpTo(WINDOW, (steps) => `Guessing ${steps} ${steps === 1 ? 'step' : 'steps'} ahead`);
  const narrowGuesses = guesses.map((text) => text.replace(' ', '\n'));
  const clocks = labelsUpTo(MATCH_STEPS / 60, (seconds) => `0:${String(seconds).padStart(2, '0')}`);
  const agreements = labelsUpTo(MATCH_STEPS, (steps) => `They agree on all ${steps} steps whose inputs have arrived`);

  let isStacked = false;

  /** `gap` is the distance above the rinks if negative, and else below them. */
  function heightAt(gap: number): number {
    return Math.sign(gap) * halfHeight + (isSmall(list.view) ? (11 * gap) >> 3 : gap);
  }

  function say(text: string, x: number, gap: number, style: TextStyle): number {
    return enlarge(list.text(text, x, heightAt(gap), style));
  }

  function enlarge(item: number): number {
    list.size[item] = Math.max(list.size[item], isStacked ? 29 : Math.min(readableSize(list.view), 29));
    return item;
  }

  function drawGoal(x: number, player: number, goals: number): void {
    const side = player === 0 ? 1 : -1;
    const light = list.glow(x, side * halfHeight, 130, GOAL_LIGHT);
    const goal = list.rectangle(x, side * (halfHeight + 3), 2 * halfGoal, 8, GOAL);
    const figure = list.text(String(goals), x, side * 112, GOALS);
    list.color[light] = list.color[goal] = list.color[figure] = TEAM_COLORS[player];
    list.alpha[light] = 0.3;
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
    list.glow(x, 0, halfWidth, FLOODLIGHT);
    list.line(x - halfWidth, 0, x + halfWidth, 0, MIDDLE_LINE);
    list.circle(x, 0, 46, MIDDLE_CIRCLE);
    drawGoal(x, 0, machine.red[id]);
    drawGoal(x, 1, machine.blue[id]);
    drawWindow(x, machine.rewound[id], machine.guessed[id]);
    if (isStacked) return;
    const title = say(TITLES[player], x, -52, HEADING);
    list.color[title] = TEAM_COLORS[player];
    const playing = isSmall(list.view) ? PLAYING_ON_PHONE : PLAYING;
    const watching = isSmall(list.view) ? WATCHING_ON_PHONE : WATCHING;
    say((machine.patience[id] > 0 ? playing : watching)[player], x, -26, REMARK);
    const isWaiting = machine.waiting[id] === 1;
    const state = say(isWaiting ? WAITING[player] : guesses[machine.guessed[id]], x, 52, REMARK);
    if (isWaiting) list.color[state] = GUESSING;
  }

  /** The middle of the margin beside stacked rinks, from the middle of the screen. */
  function marginX(): number {
    return ((list.view.width * (MARGIN_SHARE - 1)) / 2) | 0;
  }

  function labelInMargin(id: Id): void {
    const player = machine.player[id] & 1;
    const x = marginX();
    const top = player === 0 ? 0 : (-list.view.height / 2) | 0;
    const title = list.text(TITLES[player], x, top + 90, MARGIN_HEADING);
    list.color[title] = TEAM_COLORS[player];
    list.text((machine.patience[id] > 0 ? PLAYING_ON_PHONE : WATCHING_IN_MARGIN)[player], x, top + 165, MARGIN_REMARK);
    const isWaiting = machine.waiting[id] === 1;
    const state = list.text(
      isWaiting ? WAITING[player] : narrowGuesses[machine.guessed[id]],
      x,
      top + 260,
      MARGIN_REMARK,
    );
    if (isWaiting) list.color[state] = GUESSING;
  }

  function drawAgreement(step: number): void {
    const { alike, verdict, disagreements, settled } = match;
    const clock = clocks[Math.ceil((MATCH_STEPS - step) / 60)];
    const x = isStacked ? marginX() : 0;
    const signY = isStacked ? -200 : 0;
    const verdictY = isStacked ? 0 : heightAt(88);
    if (isStacked) {
      list.rectangle(x, -200, 200, 240, PLATE);
      list.text(clock, x, -275, MARGIN_HEADING);
    } else {
      list.rectangle(0, 0, 2, list.view.height | 0, SEAM);
      if (isSmall(list.view)) list.rectangle(0, 38, 126, 152, PLATE);
      else list.rectangle(0, 28, 84, 132, PLATE);
      list.rectangle(0, heightAt(-52), 84, 40, PLATE);
      say(clock, 0, -52, HEADING);
    }
    list.rectangle(0, verdictY, isStacked || isSmall(list.view) ? 840 : 540, isStacked ? 52 : 38, PLATE);
    const ring = list.circle(x, signY, 26, RING);
    const sign = list.text(alike ? '=' : '≠', x, signY, SIGN);
    const caption = enlarge(
      list.text(alike ? 'the same\nright now' : 'a guess\nis wrong', x, signY + 62, SIGN_CAPTION),
    );
    list.color[ring] = list.strokeColor[ring] = list.color[sign] = list.color[caption] = alike ? AGREED : GUESSING;
    list.fillAlpha[ring] = 0.15;
    const hasDrifted = verdict === 'different' || disagreements > 0;
    // A tick runs at most one step, so this is known before the ticks run out.
    const isHopeless = verdict === 'abandoned' || MATCH_STEPS - step > ticks.capacity - ticks.count;
    const words = hasDrifted ? DRIFTED : isHopeless ? ABANDONED : verdict === 'equal' ? FULL_TIME : agreements[settled];
    const line = enlarge(list.text(words, 0, verdictY, VERDICT));
    list.color[line] = hasDrifted || isHopeless ? TEAM_COLORS[0] : AGREED;
  }

  return () => {
    const { ids, count } = machines;
    let step = 0;
    isStacked = count > 0 && world.has(ids[0], Viewport) && viewport.height[ids[0]] < 1;
    for (let i = 0; i < count; i++) {
      if (list.camera === ids[i] || (list.camera === 0 && list.showsWorld)) drawMachine(ids[i]);
      step = Math.max(step, machine.step[ids[i]]);
    }
    if (list.camera !== 0) return;
    const first = list.count;
    if (isStacked) for (let i = 0; i < count; i++) labelInMargin(ids[i]);
    drawAgreement(step);
    // It was laid out round the origin, which goes to the middle of the screen.
    for (let item = first; item < list.count; item++) {
      list.x[item] += list.view.width / 2;
      list.y[item] += list.view.height / 2;
      list.flags[item] |= DrawFlag.screen;
    }
  };
});
