import { actions, ButtonClicked, defineSystem, events, states } from 'able-ecs';
import { Flow, FULL_HEARTS, Progress } from '../components.ts';
import { Controls } from '../controls.ts';

/** Answers the pause key, a lost window and the menus, unless the game has just changed its state by itself. */
export const navigate = defineSystem('navigate', (world) => {
  const { pause } = actions(world, Controls);
  const clicks = events(world, ButtonClicked);
  const progress = world.resource(Progress);
  const flow = states(world, Flow);

  function retry(): void {
    Object.assign(progress, { hearts: FULL_HEARTS, coins: progress.bankedCoins, score: progress.bankedScore });
    flow.go('play');
  }

  function begin(): void {
    Object.assign(progress, { level: 0, bankedCoins: 0, bankedScore: 0 });
    retry();
  }

  function advance(): void {
    Object.assign(progress, { level: progress.level + 1, bankedCoins: progress.coins, bankedScore: progress.score });
    progress.hearts = Math.min(FULL_HEARTS, progress.hearts + 1);
    flow.go('play');
  }

  return () => {
    if (flow.changing) return;
    if ((pause.pressed || world.input.blurred()) && flow.current === 'play') flow.pause('paused');
    if (pause.pressed && flow.current === 'paused') flow.resume();
    for (const { name } of clicks) {
      if (name === 'play') begin();
      else if (name === 'retry') retry();
      else if (name === 'next') advance();
      else if (name === 'title') flow.go('title');
      else if (name === 'resume') flow.resume();
      else continue;
      break;
    }
  };
});
