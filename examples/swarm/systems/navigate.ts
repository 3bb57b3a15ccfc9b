import { actions, ButtonClicked, defineSystem, events, states } from 'able-ecs';
import { Flow } from '../components.ts';
import { Controls } from '../controls.ts';
import { grantUpgrade } from '../upgrades.ts';

/** Answers the pause key, a lost window and the menus, unless the game has just changed its state by itself. */
export const navigate = defineSystem('navigate', (world) => {
  const { pause } = actions(world, Controls);
  const clicks = events(world, ButtonClicked);
  const flow = states(world, Flow);

  return () => {
    if (flow.changing) return;
    if ((pause.pressed || world.input.blurred()) && flow.current === 'play') flow.pause('paused');
    if (pause.pressed && flow.current === 'paused') flow.resume();
    for (const { name } of clicks) {
      if (name === 'play' || name === 'title') flow.go(name);
      else if (name === 'resume' || grantUpgrade(world, name)) flow.resume();
      else continue;
      break;
    }
  };
});
