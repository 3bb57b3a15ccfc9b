import {
  animationPlugin,
  arcadePlugin,
  cameraPlugin,
  defineScene,
  letteringPlugin,
  particlePlugin,
  picturePlugin,
  states,
  tileMapPlugin,
  widgetPlugin,
  type World,
} from 'able-ecs';
import { LEVELS, loadAssets } from './assets.ts';
import { Flow, Progress, Stompable } from './components.ts';
import { drawHud } from './draw-hud.ts';
import { drawSurroundings } from './draw-surroundings.ts';
import { PARTICLES } from './prefabs.ts';
import { addScreens } from './screens.ts';
import { braveDangers } from './systems/brave-dangers.ts';
import { explore } from './systems/explore.ts';
import { hugSlopes } from './systems/hug-slopes.ts';
import { navigate } from './systems/navigate.ts';
import { patrol } from './systems/patrol.ts';
import { pose } from './systems/pose.ts';
import { GRAVITY, runAndJump } from './systems/run-and-jump.ts';
import { shuttle } from './systems/shuttle.ts';

function report(world: World) {
  const { level, hearts, coins, score, best } = world.resource(Progress);
  return { state: states(world, Flow).current, level: LEVELS[level], hearts, coins, score, best };
}

export default defineScene(
  'platformer',
  (world, _options, assets) => {
    picturePlugin(world, { width: 400, height: 224, fill: true, minScale: 1.7, pixelArt: true });
    arcadePlugin(world, { gravity: GRAVITY, slopes: true });
    tileMapPlugin(world, assets);
    particlePlugin(world, PARTICLES);
    cameraPlugin(world);
    letteringPlugin(world);
    widgetPlugin(world);
    addScreens(world);

    const flow = states(world, Flow);
    const playing = flow.during('play');
    world.addSystem(runAndJump, { when: playing });
    for (const system of [patrol, shuttle]) world.addSystem(system);
    for (const system of [braveDangers, explore]) world.addSystem(system, { phase: 'late', when: playing });
    for (const system of [navigate, pose, hugSlopes]) world.addSystem(system, { phase: 'late' });
    animationPlugin(world);
    world.addSystem(drawSurroundings, { phase: 'draw' });
    world.addSystem(drawHud, { phase: 'draw', when: () => flow.current !== 'title' });
  },
  {
    description: 'A fox runs and jumps through four levels in the format of Tiled, animated from an Aseprite atlas.',
    capacity: 1000,
    assets: loadAssets,
    components: [Stompable],
    report,
  },
);
