import type { SceneFile } from '../runner/find-scene.ts';
import { BASELINE, changeOf, SCENE, systemsOf, timingOf } from './analysis.ts';
import { measureGarbage } from './garbage.ts';
import type { BenchRun, Change, SystemResult } from './report.ts';
import { timeRound, type Round } from './round.ts';
import type { Trial } from './trial.ts';

const LEAST_ROUNDS = 3;

/** The scene at one size. */
export interface Measurement {
  readonly scene: string;
  readonly run: BenchRun;
  readonly systems: readonly SystemResult[];
}

/** Every system of either version, by name. */
function changesOf(rounds: readonly Round[], maxSlowdown: number): Map<string, Change> {
  const [now, before] = [SCENE, BASELINE].map((version) => systemsOf(rounds, version).map(({ name }) => name));
  const describe = (name: string): Change => {
    if (now.includes(name) && before.includes(name)) return changeOf(rounds, name, maxSlowdown);
    return { verdict: now.includes(name) ? 'added' : 'removed', percent: null, intervalPercent: null };
  };
  return new Map([...now, ...before].map((name) => [name, describe(name)]));
}

/** Adds rounds until every system has a verdict, or another round would pass the deadline. */
async function timeRounds(scenes: readonly SceneFile[], trial: Trial, deadline: number): Promise<Round[]> {
  const rounds: Round[] = [];
  let longest = 0;
  for (;;) {
    const begin = performance.now();
    const reason = rounds.length < LEAST_ROUNDS ? ` of ${LEAST_ROUNDS}` : ': too noisy to tell yet';
    trial.progress(`timing, round ${rounds.length + 1}${reason}`);
    rounds.push(await timeRound(scenes, trial, rounds.length));
    longest = Math.max(longest, performance.now() - begin);
    if (rounds.length < LEAST_ROUNDS) continue;
    const isUnclear = [...changesOf(rounds, trial.maxSlowdown).values()].some(({ verdict }) => verdict === 'unclear');
    if (!isUnclear || performance.now() + longest > deadline) return rounds;
  }
}

/** Measures the first scene, and compares it with the second if there is one. */
export async function measure(scenes: readonly SceneFile[], trial: Trial, size: number | null): Promise<Measurement> {
  const deadline = performance.now() + trial.maxTime * 1000;
  const garbage = await measureGarbage(scenes[SCENE], trial);
  const rounds = await timeRounds(scenes, trial, deadline);
  const changes = scenes.length > 1 ? changesOf(rounds, trial.maxSlowdown) : undefined;
  const removed = systemsOf(rounds, BASELINE).filter(({ name }) => changes?.get(name)?.verdict === 'removed');

  const systems = [...systemsOf(rounds, SCENE), ...removed].map((system): SystemResult => {
    const { name, phase, matched } = system;
    const time = timingOf(rounds, SCENE, name);
    return {
      name,
      phase,
      size,
      matched,
      time,
      nsPerEntity: time && matched > 0 ? Number((time.medianNs / matched).toPrecision(4)) : null,
      bytesPerStep: removed.includes(system) ? null : (garbage.systems.get(name) ?? 0),
      baseline: timingOf(rounds, BASELINE, name),
      change: changes?.get(name) ?? null,
    };
  });
  // Rounds end at different steps, and each system's count is of the last.
  const { scene, entities } = rounds[rounds.length - 1].recordings[SCENE];
  return { scene, systems, run: { size, entities, rounds: rounds.length, bytesBetweenSystems: garbage.between } };
}
