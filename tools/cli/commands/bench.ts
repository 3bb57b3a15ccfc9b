import { constants } from 'node:os';
import { InvalidArgumentError, type Command } from 'commander';
import { AbleError } from 'able-ecs';
import { benchScene, formatReport, type BenchOptions, type BenchReport } from 'able-ecs/bench';
import { DEFAULT_MAX_SLOWDOWN, DEFAULT_MAX_TIME } from '../../bench/options.ts';
import { plainLine } from '../../runner/plain-text.ts';
import { numberBetween, takeScene, wholeNumber, worldSettings, type SceneFlags } from '../arguments.ts';
import { EXIT_CHECK_FAILED, print, writeOutput, type JsonFlag } from '../output.ts';
import { showProgress } from '../progress.ts';

type Limits = Pick<
  BenchOptions,
  'against' | 'replay' | 'tap' | 'maxSlowdown' | 'maxBytes' | 'maxBytesFor' | 'maxTime' | 'sizes'
>;

interface BenchFlags extends SceneFlags, JsonFlag, Limits {
  /** A file, or true for standard output. */
  readonly markdown?: string | true;
  readonly html?: string | true;
}

const STYLES = ['markdown', 'html'] as const;

const parseSizes = (text: string): number[] => text.split(',').map(wholeNumber(1));
const parsePercent = (text: string): number => numberBetween(0, 1e6)(text.replace(/%$/, ''));

function addLimit(text: string, earlier: Limits['maxBytesFor']): Limits['maxBytesFor'] {
  const at = text.lastIndexOf('=');
  if (at < 1) throw new InvalidArgumentError('Write it as system=bytes, such as able:stepRigidBodies=30000.');
  return { ...earlier, [text.slice(0, at)]: wholeNumber(0)(text.slice(at + 1)) };
}

/** On an interrupt, the scene's processes and the copy of the commit go first. */
async function benchUntilInterrupted(scene: string, options: BenchOptions): Promise<BenchReport> {
  const stop = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM'] as const) {
    process.once(name, () => stop.abort(128 + constants.signals[name]));
  }
  try {
    return await benchScene(scene, { ...options, onProgress: showProgress, signal: stop.signal });
  } finally {
    showProgress('');
    if (stop.signal.aborted) process.exit(stop.signal.reason);
  }
}

async function bench(scene: string, flags: BenchFlags): Promise<void> {
  const printed = STYLES.filter((style) => flags[style] === true);
  if (printed.length + Number(flags.json ?? false) > 1) {
    const message = `Cannot print two reports at once. Give --${printed[0]} a file name.`;
    throw new AbleError('BAD_ARGUMENT', message);
  }
  const { against, replay, tap, maxSlowdown, maxBytes, maxBytesFor, maxTime, sizes, timeout } = flags;
  const limits = { maxSlowdown, maxBytes, maxBytesFor, maxTime, timeout };
  const options = { ...worldSettings(flags), ...limits, against, replay, tap, sizes };
  const report = await benchUntilInterrupted(scene, options);

  print(report, flags, () => formatReport(report, printed[0]));
  if (flags.json || printed.length > 0) {
    // Standard output may be going to a file, and the log should still say what went wrong.
    const notes = [...report.warnings, ...report.failures.map(({ message }) => message)];
    for (const note of notes) console.error(plainLine(note));
  }
  for (const style of STYLES) {
    const file = flags[style];
    if (typeof file === 'string') writeOutput(file, formatReport(report, style));
  }
  if (!report.passed) process.exitCode = EXIT_CHECK_FAILED;
}

/** `able bench` */
export function addBench(program: Command): void {
  takeScene(program.command('bench').description('time each system and count its garbage; exit 1 on a regression'))
    .option('--against <ref or file>', 'compare with the scene at a git ref, or with another scene file')
    .option('--replay <file>', 'play the scene with the input of a replay, over and over')
    .option('--tap <button>', 'tap a button or action once a second, such as Space')
    .option('--max-slowdown <percent>', 'how much slower a system may be', parsePercent, DEFAULT_MAX_SLOWDOWN)
    .option('--max-bytes <n>', 'how much garbage a system may make in a step', wholeNumber(0))
    .option('--max-bytes-for <system=n>', 'a limit of its own for a system; can be repeated', addLimit)
    .option('--sizes <list>', 'values of options.size to measure, such as 1000,10000,100000', parseSizes)
    .option('--max-time <seconds>', 'how long to try for a verdict', numberBetween(1, 86_400), DEFAULT_MAX_TIME)
    .option('--markdown [file]', 'write the report as Markdown, or print it')
    .option('--html [file]', 'write the report as a page with charts, or print it')
    .action(bench);
}
