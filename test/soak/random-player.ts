import { createWorld, type InputEvent } from 'able-ecs';

const MOVES = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'KeyA', 'KeyD', 'KeyW', 'KeyS', 'Space', 'GamepadA'];
const ANSWERS = ['Enter', 'Digit1', 'Digit2', 'Digit3'];
/** Rare, so that most rounds are played to their end. */
const INTERRUPTIONS = ['KeyP', 'Escape', 'GamepadStart', 'KeyR', 'KeyT', 'KeyQ'];

/** Gives the events of one step at each call: keys, sticks, fingers, the wheel and lost focus. It reads no world. */
export function randomPlayer(seed: number, width = 1280, height = 720): () => InputEvent[] {
  const { random } = createWorld({ seed, capacity: 1, kernels: 'portable' });
  const tap = (name): InputEvent[] => [true, false].map((down) => ({ type: 'button', name, down }));

  function point(): InputEvent {
    // A drag goes on outside the picture.
    const reach = random.chance(0.05) ? 3 : 0.5;
    const x = width * (0.5 + random.range(-reach, reach));
    const y = height * (0.5 + random.range(-reach, reach));
    const index = random.chance(0.9) ? 0 : random.int(1, 9);
    return { type: 'pointer', index, x, y, ...(random.chance(0.5) && { down: random.chance(0.5) }) };
  }

  return () => {
    const events: InputEvent[] = [];
    if (random.chance(0.2)) events.push({ type: 'button', name: random.pick(MOVES), down: random.chance(0.4) });
    if (random.chance(0.1)) events.push(...tap(random.pick(ANSWERS)));
    if (random.chance(0.001)) events.push(...tap(random.pick(INTERRUPTIONS)));
    if (random.chance(0.1)) events.push(point());
    if (random.chance(0.02)) {
      const value = random.pick([0, 0, -1, 1, random.range(-1, 1)]);
      events.push({ type: 'value', name: random.pick(['GamepadLeftX', 'GamepadLeftY']), value });
    }
    if (random.chance(0.01)) events.push({ type: 'wheel', x: 0, y: random.range(-300, 300) });
    if (random.chance(0.002)) events.push({ type: 'blur' });
    return events;
  };
}
