// The scene's process. It imports nothing of the engine, because the scene may bring its own copy.
import { setImmediate } from 'node:timers/promises';
import { describeFailure } from './describe-failure.ts';
import { Heartbeat } from './heartbeat.ts';
import { importScene } from './import-scene.ts';
import { setUpSeconds, type Answer, type Call, type Job, type JobContext, type Opening } from './protocol.ts';
import { assetReader } from './read-asset.ts';

const heartbeat = new Heartbeat();
const answer = (message: Answer) => process.send?.(message);
const fail = (error: unknown) => answer({ failure: describeFailure(error) });

async function respond(work: () => unknown): Promise<void> {
  try {
    const value = await work();
    // An error of an async system surfaces only now, and must come before the answer.
    await setImmediate();
    answer({ value });
  } catch (error) {
    fail(error);
  }
  heartbeat.limit(0);
}

async function open(opening: Opening): Promise<void> {
  const { file, job, timeout } = opening;
  async function prepare<T>(description: string, work: () => Promise<T>): Promise<T> {
    heartbeat.beat(heartbeat.name(description));
    heartbeat.limit(setUpSeconds(timeout));
    const result = await work();
    heartbeat.beat(working);
    heartbeat.limit(timeout);
    return result;
  }

  const working = heartbeat.name('its work');
  const { default: start }: { default: Job } = await import(job);
  const scene = await prepare('loading it', () => importScene(file));
  const setUp: JobContext['setUp'] = (work) => prepare('its set-up', work);
  const loadAssets = () => scene.loadAssets({ read: assetReader(opening) });
  const createWorld: JobContext['createWorld'] = (settings) =>
    setUp(async () => scene.createWorld({ ...settings, assets: await loadAssets() }));
  const methods = start({ scene, loadAssets, createWorld, setUp, heartbeat });

  process.on('message', ({ method, parameters }: Call) => {
    heartbeat.beat(working);
    heartbeat.limit(timeout);
    void respond(() => Reflect.apply(Reflect.get(methods, method), methods, parameters));
  });
}

process.setSourceMapsEnabled(true);
process.on('uncaughtException', fail);
process.on('disconnect', () => process.exit());
process.once('message', (opening: Opening) => void respond(() => open(opening)));
