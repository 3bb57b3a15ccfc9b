import type { World } from 'able-ecs';

/** Whether the page has sent this step a command of that name. */
export function hasCommand({ input: { events } }: World, name: string): boolean {
  for (let i = 0; i < events.length; i++) {
    const event = events[i];
    if (event.type === 'command' && event.name === name) return true;
  }
  return false;
}
