// What all test files share. Nothing is built or compiled until a test asks for it.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { startDevServer } from './dev-server.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** Its URL. */
    devServer: string;
    /** The folder of `sharedBuild`. */
    builds: string;
  }
}

export default async function setUp(project: TestProject): Promise<() => Promise<void>> {
  const server = await startDevServer();
  const builds = realpathSync(mkdtempSync(join(tmpdir(), 'able-ecs-builds-')));
  const removeBuilds = () => rmSync(builds, { recursive: true, force: true });
  project.provide('devServer', server.url);
  project.provide('builds', builds);
  project.onTestsRerun(() => server.forget().then(removeBuilds));
  return () => server.close().then(removeBuilds);
}
