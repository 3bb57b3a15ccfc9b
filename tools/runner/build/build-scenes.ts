import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin, Rolldown, UserConfig } from 'vite';
import { able } from 'able-ecs/vite';
import { assetsInPlace } from './assets-in-place.ts';
import { computedImports } from './computed-imports.ts';
import { keepPlaces } from './keep-places.js';
import { openProject } from './project.ts';
import { entryName, type Build, type BuildRequest, type Site } from './protocol.ts';
import { resolveModules } from './resolve-modules.ts';

/** Keeps all of the project's config that gives a module its meaning, and replaces what says where the output goes. */
function retarget(config: UserConfig, { files, scratch }: BuildRequest): void {
  const client = config.environments?.client;
  const theirs = { ...config.build, ...client?.build };
  delete client?.build;
  const input = Object.fromEntries(files.map((file, index) => [entryName(index), file]));
  const output: Rolldown.OutputOptions = {
    entryFileNames: '[name]',
    chunkFileNames: 'chunk-[hash].mjs',
    sourcemapExcludeSources: true,
    sourcemapPathTransform: (source, map) => pathToFileURL(resolve(dirname(map), source)).href,
    // What is measured is the code as written.
    topLevelVar: false,
    minify: false,
  };
  (config.resolve ??= {}).tsconfigPaths ??= true;
  config.define = { 'process.env.NODE_ENV': JSON.stringify(process.env.NODE_ENV), ...config.define };
  config.build = {
    lib: { entry: input, formats: ['es'], cssFileName: 'style' },
    outDir: scratch,
    write: false,
    sourcemap: 'inline',
    minify: false,
    target: `node${process.versions.node}`,
    cssTarget: 'esnext',
    reportCompressedSize: false,
    dynamicImportVarsOptions: theirs.dynamicImportVarsOptions,
    // Every version of Vite knows this name.
    rollupOptions: { ...(theirs.rolldownOptions ?? theirs.rollupOptions), input, output, platform: 'node' },
  };
}

/** Builds scenes as `vite build` would build them into the project's page, but for Node to run. */
export async function buildScenes(request: BuildRequest): Promise<Build> {
  const { folder, isConfigured, vite } = await openProject(request.files[0]);
  const usualPublicDir = join(process.cwd(), 'public');
  process.chdir(folder);
  let site!: Site;
  const forNode: Plugin = {
    name: 'able:for-node',
    config: { order: 'post', handler: (config) => retarget(config, request) },
    configResolved: ({ base, publicDir }) => void (site = { base, publicDir }),
  };
  const { defaultServerConditions: conditions, defaultServerMainFields: mainFields } = vite;
  const result = await vite.build({
    logLevel: 'silent',
    // Nothing says that a project with no config is meant for a page, so packages give it what they give Node.
    resolve: isConfigured ? {} : { conditions: [...conditions], mainFields: [...mainFields] },
    plugins: [forNode, able(), resolveModules(), assetsInPlace(), keepPlaces(), computedImports()],
  });
  const output = ([result].flat() as Rolldown.RolldownOutput[]).flatMap((each) => each.output);
  const files = new Map(output.map((file) => [file.fileName, file.type === 'chunk' ? file.code : file.source]));
  const hasEmitted = [...files.keys()].some((name) => !/\.(?:mjs|css|map)$/.test(name));
  const isUsual = /^\.?\/$/.test(site.base) && resolve(site.publicDir) === usualPublicDir && !hasEmitted;
  return { files, site: isUsual ? null : site };
}
