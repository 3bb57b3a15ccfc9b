import { toSvg, warningPlugin, type World } from 'able-ecs';
import { STEP_SECONDS, type JobContext, type WorldSettings } from '../../runner/protocol.ts';
import { trackSystems } from '../../runner/system-tracker.ts';

/** How many entities have each component, disabled ones included. */
function countComponents(world: World, beat: () => void): Record<string, number> {
  const counts = new Map(world.components().map(({ name }) => [name, 0]));
  // No query lists disabled entities, so this tries every id.
  for (let id = 1; id <= world.capacity; id++) {
    const entity = id as Parameters<World['id']>[0];
    if (!world.isAlive(entity)) continue;
    for (const { name } of world.components(entity)) counts.set(name, (counts.get(name) ?? 0) + 1);
    beat();
  }
  return Object.fromEntries(counts);
}

function asJson(report: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(report) ?? 'null');
  } catch (error) {
    throw new Error(`its report is not JSON: ${(error as Error).message.split('\n')[0]}`, { cause: error });
  }
}

/** Steps a scene, in the scene's process. */
export default function runJob({ scene, createWorld, heartbeat }: JobContext) {
  return {
    async run(settings: WorldSettings, steps: number, withSvg: boolean) {
      const world = await createWorld(settings);
      warningPlugin(world);
      const tracker = trackSystems(heartbeat, world);
      for (let i = 0; i < steps; i++) {
        tracker.leave();
        world.step(STEP_SECONDS);
      }
      const reporting = heartbeat.name('its report');
      const counts = countComponents(world, () => heartbeat.beat(reporting));
      const { count: entities, kernels } = world;
      const state = { scene: scene.name, steps, entities, kernels, hash: world.hash(), counts };
      const report = asJson(await scene.report(world));
      return { result: { ...state, report }, svg: withSvg ? toSvg(world.draw()) : null };
    },
  };
}
