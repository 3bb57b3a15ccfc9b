import { defineSystem, Position, type Id } from 'able-ecs';
import { Body } from '../capabilities.ts';
import { Named, Selected } from '../components.ts';

/** In pixels. Generous, because the targets move. */
const REACH = 70;
/** A specimen is drawn larger and on top, so within this distance it wins over any crowd. */
const SPECIMEN_RADIUS = 45;

/** Selects the animal nearest to a click, or the specimen that a `choose` command names. */
export const choose = defineSystem('choose', (world) => {
  const pointer = world.input.pointer();
  const animals = world.query(Body, Position);
  const specimens = world.query(Named, Position);
  const selected = world.query(Selected);

  function nearest(candidates: Iterable<Id<'Position'>>, reach: number): Id | undefined {
    let found: Id | undefined;
    let least = reach * reach;
    for (const id of candidates) {
      const { x, y } = world.get(id, Position);
      const [across, down] = [x - pointer.startX, y - pointer.startY];
      if (across * across + down * down >= least) continue;
      least = across * across + down * down;
      found = id;
    }
    return found;
  }

  function select(animal: Id | undefined): void {
    if (animal === undefined) return;
    for (const id of selected) world.remove(id, Selected);
    world.add(animal, Selected);
  }

  function specimenNamed(name: unknown): Id | undefined {
    return [...specimens].find((id) => world.get(id, Named).name === name);
  }

  return () => {
    if (pointer.pressed) select(nearest(specimens, SPECIMEN_RADIUS) ?? nearest(animals, REACH));
    const { events } = world.input;
    for (let i = 0; i < events.length; i++) {
      const event = events[i];
      if (event.type === 'command' && event.name === 'choose') select(specimenNamed(event.data));
    }
  };
});
