import { defineSystem, type Id, type World } from 'able-ecs';
import { Body, Divable, HasWings } from '../capabilities.ts';
import { Crowd, Selected } from '../components.ts';

function isMeasure(data: unknown): data is number {
  return typeof data === 'number' && data >= 0 && data <= 1e7;
}

function change(world: World, animal: Id, command: string, data: unknown): void {
  if (isMeasure(data)) {
    if (command === 'length') world.add(animal, Body({ length: data }));
    if (command === 'span') world.add(animal, HasWings({ span: data }));
    if (command === 'depth') world.add(animal, Divable({ depth: data }));
  } else if (data === null) {
    if (command === 'span') world.remove(animal, HasWings);
    if (command === 'depth') world.remove(animal, Divable);
  }
}

/**
 * Carries out the panel's commands, which come as input so that a replay holds them. `crowd` sets the number of animals.
 * `length`, `span` and `depth` set a measure of the selected animal, and null takes the capability away.
 */
export const obey = defineSystem('obey', (world) => {
  const crowd = world.resource(Crowd);
  const selected = world.query(Selected);

  return () => {
    const { events } = world.input;
    for (let i = 0; i < events.length; i++) {
      const event = events[i];
      if (event.type !== 'command') continue;
      if (event.name === 'crowd' && isMeasure(event.data)) crowd.size = Math.round(event.data);
      else if (selected.first !== null) change(world, selected.first, event.name, event.data);
    }
  };
});
