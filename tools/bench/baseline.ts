import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { AbleError } from 'able-ecs';
import { findScene, isFile, looksLikeScript, type SceneFile } from '../runner/find-scene.ts';

/** Git sets these for its hooks, and they would point at the wrong place from the scene's folder. */
const UNSET = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };

async function git(cwd: string, parameters: string[], variables: NodeJS.ProcessEnv = {}): Promise<string> {
  const settings = ['core.sparseCheckout=false', 'core.splitIndex=false', 'core.fsmonitor=false'];
  const options = { cwd, env: { ...process.env, ...UNSET, ...variables }, maxBuffer: 2 ** 28 };
  const all = [...settings.flatMap((setting) => ['-c', setting]), ...parameters];
  return (await promisify(execFile)('git', all, options)).stdout.replace(/\r?\n$/, '');
}

function linkModules(from: string, into: string): void {
  const [target, link] = [join(from, 'node_modules'), join(into, 'node_modules')];
  if (existsSync(target) && existsSync(into) && !existsSync(link)) symlinkSync(target, link, 'junction');
}

/**
 * Writes the commit's files under `scratch`, by way of an index of its own. The copy lies as deep as the repository
 * does, and sees the same node_modules folders inside and above it.
 */
async function copyCommit(root: string, commit: string, scratch: string): Promise<string> {
  const above: string[] = [];
  for (let folder = root; dirname(folder) !== folder; folder = dirname(folder)) above.unshift(dirname(folder));
  let copy = join(scratch, 'tree');
  for (const folder of above) {
    mkdirSync(copy);
    linkModules(folder, copy);
    copy = join(copy, 'in');
  }
  const index = { GIT_INDEX_FILE: join(scratch, 'index') };
  await git(root, ['read-tree', commit], index);
  await git(root, ['checkout-index', '--all', `--prefix=${copy}/`], index);
  const manifests = await git(root, ['ls-files', '-z', '--', '*package.json'], index);
  for (const folder of new Set(manifests.split('\0').map(dirname).concat('.'))) {
    linkModules(join(root, folder), join(copy, folder));
  }
  return copy;
}

/** The scene to compare with: another file, or the same file at a git ref. `scratch` is an empty folder. */
export async function findBaseline(scene: SceneFile, against: string, scratch: string): Promise<SceneFile> {
  if (looksLikeScript(against) && isFile(against)) return findScene(against);
  const refuse = (reason: string): never => {
    throw new AbleError('UNKNOWN_BASELINE', `Cannot compare against ${against}: ${reason}.`);
  };

  const folder = dirname(scene.path);
  const top = await git(folder, ['rev-parse', '--show-toplevel']).catch(({ code, stderr = '' }) => {
    const cause = code === 'ENOENT' ? 'git is not installed' : `git says "${stderr.split('\n')[0]}"`;
    return refuse(
      `it is not a scene file, and ${cause}. Give a scene file, or commit ${scene.label} to a git repository`,
    );
  });
  const root = realpathSync(resolve(top));
  const commit = await git(root, ['rev-parse', '--verify', '--end-of-options', `${against}^{commit}`]).catch(() =>
    refuse('it is neither a scene file nor a git ref. In a shallow clone, fetch the ref first'),
  );
  const copy = await copyCommit(root, commit, realpathSync(scratch));
  const inside = relative(root, scene.path);
  if (inside.includes('node_modules') || !isFile(join(copy, inside))) {
    refuse(`that commit has no ${inside}. Give a ref that has it, or a scene file`);
  }
  for (let parent = dirname(inside); parent !== '.'; parent = dirname(parent)) {
    linkModules(join(root, parent), join(copy, parent));
  }
  const checkout = { copy: `${pathToFileURL(copy).href}/`, original: `${pathToFileURL(root).href}/` };
  return { label: `${scene.label} at ${against}`, path: join(copy, inside), checkout };
}
