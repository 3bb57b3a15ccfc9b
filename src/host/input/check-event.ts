import { demand, isRecord } from '../../checks/definitions.ts';
import { AbleError } from '../../checks/errors.ts';
import type { InputEvent } from '../../ecs/input.ts';

export const MAX_POINTERS = 10;

type Loose = Readonly<Record<string, unknown>>;

const isBelow = (value: unknown, limit: number): boolean => value === ((value as number) & 255) && value < limit;

const isPoint = (x: unknown, y: unknown): boolean => Number.isFinite(x) && Number.isFinite(y);

function isValid(event: Loose): boolean {
  const { type, name, down, cancelled = false, value, x, y, screenX = x, screenY = y, index = 0, player = 0 } = event;
  if (!isBelow(player, 256) || (down !== undefined && down !== !!down) || cancelled !== !!cancelled) return false;
  if (type === 'pointer') return isPoint(x, y) && isPoint(screenX, screenY) && isBelow(index, MAX_POINTERS);
  if (type === 'wheel') return isPoint(x, y);
  if (typeof name !== 'string') return type === 'blur';
  return type === 'button' ? down !== undefined : type === 'value' ? Number.isFinite(value) : type === 'command';
}

function jsonOf(event: unknown): string {
  try {
    return JSON.stringify(event) ?? 'null';
  } catch (cause) {
    const message = 'Cannot queue input: JSON cannot hold it. Pass data with no cycle and no bigint.';
    throw new AbleError('BAD_ARGUMENT', message, { cause });
  }
}

/** Going through JSON makes a live step see exactly what a replay of it will: no -0, no undefined, nothing shared. */
export function checkedCopy(event: InputEvent): InputEvent {
  const json = jsonOf(event);
  const copy = JSON.parse(json) as InputEvent;
  demand(isRecord(copy) && isValid(copy), 'queue input', json, 'an InputEvent with finite numbers');
  keepBoxed(copy);
  return copy;
}

/** V8 would box a fraction anew in the step that reads it. A field that has held something else keeps its box. */
function keepBoxed(event: Record<string, unknown>): void {
  for (const key in event) {
    const value = event[key];
    if (typeof value !== 'number') continue;
    event[key] = null;
    event[key] = value;
  }
}
