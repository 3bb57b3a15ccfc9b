import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from '../support/command.ts';

const examples = join(repository, 'examples');

export const sceneNames = readdirSync(examples).filter((name) => existsSync(join(examples, name, 'scene.ts')));

/** A bundled scene, and a way to make its worlds. */
export async function loadScene(name: string) {
  const { default: scene } = await import(`../../examples/${name}/scene.ts`);
  const assets = await scene.loadAssets();
  return { scene, assets, create: (options = {}) => scene.createWorld({ assets, ...options }) };
}
