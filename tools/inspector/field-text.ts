import type { Entity, Field, Id, World } from 'able-ecs';

/** The fewest digits that read back as the same f32. */
function shortest(value: number): string {
  for (let digits = 1; digits < 10; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return String(rounded);
  }
  return String(value);
}

/** A value as the user reads and types it. */
export function formatValue(world: World, { type }: Field, value: unknown): string {
  if (type === 'data') return JSON.stringify(value);
  if (type === 'color') return `#${Number(value).toString(16).padStart(6, '0')}`;
  if (type === 'entity') return value === null ? '' : `#${world.id(value as Entity)}`;
  return type === 'f32' ? shortest(Number(value)) : String(value);
}

function parseEntity(world: World, text: string): Entity | null {
  if (text === '') return null;
  const id = (/^#?\d{1,8}$/.test(text) ? Number(text.replace('#', '')) : 0) as Id;
  if (world.isAlive(id)) return world.entity(id);
  throw new Error(`There is no entity ${text}. Type the id of a live one, such as #12, or nothing for none.`);
}

function parseData(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error('That is not JSON. Type a value such as [1, 2], {"a": true} or "words".', { cause });
  }
}

/** What typed text means. Text that means nothing is passed on as it is, for the field to refuse in its own words. */
export function parseValue(world: World, { type }: Field, typed: string): unknown {
  if (type === 'text' || type === 'choice') return typed;
  const text = typed.trim();
  if (type === 'data') return parseData(text);
  if (type === 'entity') return parseEntity(world, text);
  if (type === 'color') return text.startsWith('#') ? text : `#${text}`;
  return text === '' || Number.isNaN(Number(text)) ? text : Number(text);
}
