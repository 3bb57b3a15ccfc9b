import { sounds, states } from 'able-ecs';

/** For a game's states, a function that steps until the game is won or lost, and gives the sounds that were played. */
export function playUntilEnd(Flow) {
  return (world, steps, bot = () => {}) => {
    const heard = new Set();
    for (let step = 0; step < steps && !['won', 'lost'].includes(states(world, Flow).current); step++) {
      bot();
      world.step(1 / 60);
      for (const { name } of sounds(world).played) heard.add(name);
    }
    return heard;
  };
}
