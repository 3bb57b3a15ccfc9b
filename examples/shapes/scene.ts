import { cameraPlugin, defineScene, motionPlugin, picturePlugin } from 'able-ecs';
import { annotate } from './annotate.ts';
import { controlCamera, spawnCamera, turnPaper } from './camera.ts';
import { HEIGHT, WIDTH } from './components.ts';
import { spawnExhibits } from './exhibits.ts';
import { handle } from './handle.ts';
import { highlight, measure, testPairs } from './measure.ts';
import { report } from './report.ts';

const PAPER = 0x0f172a;

export default defineScene(
  'shapes',
  (world) => {
    spawnExhibits(world);
    spawnCamera(world);
    for (const system of [handle, controlCamera]) world.addSystem(system);
    motionPlugin(world);
    cameraPlugin(world);
    for (const system of [measure, testPairs, highlight]) world.addSystem(system, { phase: 'late' });
    picturePlugin(world, { width: WIDTH, height: HEIGHT, background: PAPER, letterboxColor: PAPER });
    world.addSystem(turnPaper, { phase: 'draw', before: 'drawShapes' });
    world.addSystem(annotate, { phase: 'draw' });
    // No time passes, but every shape is measured before anyone looks.
    world.step(0);
  },
  {
    description: 'Area, perimeter and centroid of any shape. Drag one onto another, and the pair lights up.',
    capacity: 64,
    report,
  },
);
