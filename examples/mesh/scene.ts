import { AbleError, defineScene, Interpolatable } from 'able-ecs';
import { showArea } from '../sandbox/small-screen.ts';
import { buildMesh, setSmoothShare } from './build.ts';
import { Probe } from './components.ts';
import { drawEdges } from './draw-edges.ts';
import { drawField } from './draw-field.ts';
import { drawProbe } from './draw-probe.ts';
import { countParts, readProbe } from './report.ts';
import { average, obey, probe, warm } from './systems.ts';

const MOST_FACES = 2_000_000;
const BACKGROUND = 0x0f172a;

/** The faces, four cells and the probe. */
function capacityFor({ faces }: { faces: number }): number {
  if (Number.isInteger(faces) && faces >= 1 && faces <= MOST_FACES) return faces + 5;
  throw new AbleError('BAD_ARGUMENT', `Cannot make ${faces} faces. Give a whole number from 1 to ${MOST_FACES}.`);
}

export default defineScene(
  'mesh',
  (world, { faces, smooth }) => {
    buildMesh(world, faces);
    setSmoothShare(world, smooth);
    world.spawn(Probe({ x: 500, y: 330 }));
    for (const system of [obey, warm, average, probe]) world.addSystem(system);
    for (const system of [showArea(1000, 720), drawField, drawEdges, drawProbe])
      world.addSystem(system, { phase: 'draw' });
    Object.assign(world.drawList, { background: BACKGROUND, letterboxColor: BACKGROUND });
    // No time passes, but the field is there before anyone looks.
    world.step(0);
  },
  {
    description:
      'A field over triangles and quads, of which only some interpolate. Point or tap to probe, click to switch.',
    options: { faces: 240, smooth: 0.8 },
    capacity: capacityFor,
    report: (world) => ({
      ...countParts(world),
      interpolatable: world.query(Interpolatable).count,
      probe: readProbe(world),
    }),
  },
);
