import { defineSystem, Tasks, type Id, type Task } from 'able-ecs';
import { isSmall } from '../../sandbox/small-screen.ts';
import { FLOOR_HEIGHT, HEIGHT, Led, Selected, Trace, TRACE_LENGTH, WIDTH } from '../components.ts';
import { nameOf } from '../routines.ts';
import { CARD, CHIP_TEXT, GOLD, HEADING, LINE, MUTED, NIGHT, REMARK } from './theme.ts';

const MARGIN = 24;
const BOX_WIDTH = (WIDTH - 3 * MARGIN) / 2;
const BOX_HEIGHT = HEIGHT - FLOOR_HEIGHT - MARGIN;
const MIDDLE = FLOOR_HEIGHT + BOX_HEIGHT / 2;
const BOX = { color: 0x171f35, radius: 16, strokeColor: LINE, strokeWidth: 2 };
const CHIP = { color: CARD, radius: 12, strokeColor: LINE, strokeWidth: 2 };
const GRID = { color: 0x283353, strokeWidth: 1 };
const TARGET = { color: MUTED, strokeWidth: 2 };
const VALUE = { strokeWidth: 4 };
const PLOT_WIDTH = BOX_WIDTH - 2 * MARGIN;
const PLOT_HEIGHT = 130;
const PLOT_BOTTOM = FLOOR_HEIGHT + BOX_HEIGHT - MARGIN;
const CHIPS = 8;

/** Draws the selected device's intensity over time, and its queue of tasks. */
export const drawDesk = defineSystem('drawDesk', (world) => {
  const list = world.drawList;
  const selected = world.query(Selected, Tasks);
  const trace = world.table(Trace);
  const tasks = world.store(Tasks);
  const { color } = world.store(Led);
  const points = new Float32Array(2 * TRACE_LENGTH);
  const names = new WeakMap<Task, string>();

  function drawBox(left: number, heading: string, remark: string): void {
    list.rectangle(left + BOX_WIDTH / 2, MIDDLE, BOX_WIDTH, BOX_HEIGHT, BOX);
    list.text(heading, left + MARGIN, FLOOR_HEIGHT + 30, HEADING);
    if (remark !== '') list.text(remark, left + BOX_WIDTH / 2, MIDDLE + 14, REMARK);
  }

  /** The newest sample is at the right. Until the trace is full, the oldest stands in for those before it. */
  function plot(column: Float32Array): Float32Array {
    for (let i = 0; i < TRACE_LENGTH; i++) {
      points[2 * i] = (PLOT_WIDTH * i) / (TRACE_LENGTH - 1);
      points[2 * i + 1] = -PLOT_HEIGHT * column[Math.max(0, i - TRACE_LENGTH + trace.count)];
    }
    return points;
  }

  function drawTrace(id: Id): void {
    const lit = world.isEnabled(id, Led);
    drawBox(MARGIN, 'Intensity: target and value', lit ? '' : 'This device has no LED.');
    if (!lit || trace.count === 0) return;
    for (let down = PLOT_BOTTOM - PLOT_HEIGHT; down <= PLOT_BOTTOM; down += PLOT_HEIGHT / 2) {
      list.line(2 * MARGIN, down, 2 * MARGIN + PLOT_WIDTH, down, GRID);
    }
    const target = list.polyline(plot(trace.columns.target), 2 * MARGIN, PLOT_BOTTOM, TARGET);
    list.alpha[target] = 0.6;
    const line = list.polyline(plot(trace.columns.value), 2 * MARGIN, PLOT_BOTTOM, VALUE);
    list.color[line] = color[id];
  }

  function labelOf(task: Task): string {
    if (!names.has(task)) names.set(task, nameOf(task));
    return names.get(task) ?? '';
  }

  function drawQueue(id: Id): void {
    const left = 2 * MARGIN + BOX_WIDTH;
    const waiting = tasks.list[id].length - tasks.current[id];
    drawBox(left, 'Task queue', waiting > 0 ? '' : 'Nothing to do. Give it a task from the panel.');
    for (let i = 0; i < Math.min(waiting, CHIPS); i++) {
      const x = left + 84 + 132 * (i % 4);
      const y = FLOOR_HEIGHT + 92 + 68 * Math.floor(i / 4);
      const overflows = i === CHIPS - 1 && waiting > CHIPS;
      const chip = list.rectangle(x, y, 120, 54, CHIP);
      const label = overflows ? `${waiting - i} more` : labelOf(tasks.list[id][tasks.current[id] + i]);
      const text = list.text(label, x, y, CHIP_TEXT);
      if (i > 0) continue;
      list.color[chip] = list.strokeColor[chip] = GOLD;
      list.color[text] = NIGHT;
    }
  }

  return () => {
    const id = selected.first;
    if (id === null || isSmall(list.view)) return;
    drawTrace(id);
    drawQueue(id);
  };
});
