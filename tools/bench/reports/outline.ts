import { counted, figure } from '../../runner/table.ts';
import { BETWEEN_SYSTEMS } from '../checks.ts';
import type { BenchReport, BenchRun, SystemResult } from '../report.ts';
import { changeText, duration, durationRange, growthText, NONE, short } from './figures.ts';

/** A table in plain text, which each style must escape. Its first column holds names. */
export interface Section {
  readonly title: string;
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The size that it shows. The table of growth has none. */
  readonly run?: BenchRun;
}

/** What every style of report says. */
export interface Outline {
  readonly title: string;
  readonly sections: readonly Section[];
  readonly verdict: string;
  /** The failures, then the warnings. */
  readonly notes: readonly string[];
  readonly machine: string;
}

function rowOf({ name, phase, matched, time, nsPerEntity, bytesPerStep, baseline, change }: SystemResult): string[] {
  const row = [
    name,
    phase,
    matched > 0 ? figure(matched) : NONE,
    duration(time?.medianNs),
    durationRange(time?.intervalNs),
    duration(time?.p99Ns),
    nsPerEntity === null ? NONE : short(nsPerEntity),
    bytesPerStep === null ? NONE : figure(bytesPerStep),
  ];
  return change ? [...row, duration(baseline?.medianNs), changeText(change), change.verdict] : row;
}

function runSection(report: BenchReport, run: BenchRun): Section {
  const head = ['system', 'phase', 'entities', 'median', '95% interval', 'p99', 'ns/entity', 'bytes/step'];
  if (report.against !== null) head.push('before', 'change', 'verdict');
  const rows = report.systems.filter(({ size }) => size === run.size).map(rowOf);
  if (run.bytesBetweenSystems > 0) {
    const cells = head.map((column) => (column === 'bytes/step' ? figure(run.bytesBetweenSystems) : ''));
    rows.push(cells.with(0, BETWEEN_SYSTEMS));
  }
  const population = counted(run.entities, 'entity', 'entities');
  const title = `${run.size === null ? '' : `Size ${figure(run.size)}: `}${population}, ${run.rounds} rounds`;
  return { title, head, rows, run };
}

function growthSection({ runs, systems, growth }: BenchReport): Section {
  const rows = growth.map(({ name, exponent }) => {
    const results = runs.map(({ size }) => systems.find((system) => system.name === name && system.size === size));
    return [
      name,
      ...results.map((result) => duration(result?.time?.medianNs)),
      exponent.toFixed(2),
      growthText(exponent),
    ];
  });
  const head = ['system', ...runs.map(({ size }) => figure(size ?? 0)), 'exponent', 'growth'];
  return { title: 'Growth with size', head, rows };
}

function verdictOf({ passed, failures, systems, against, limits }: BenchReport): string {
  if (!passed) return `Failed ${counted(failures.length, 'check')}.`;
  const isUnclear = systems.some(({ change }) => change?.verdict === 'unclear');
  const excepted = Object.keys(limits.maxBytesFor ?? {});
  const but = excepted.length > 0 ? ` but ${excepted.join(', ')}` : '';
  const kept = [
    against !== null && `no system is ${isUnclear ? 'provably ' : ''}more than ${limits.maxSlowdown}% slower`,
    limits.maxBytes !== null && `no system${but} makes more than ${figure(limits.maxBytes)} bytes of garbage a step`,
  ].filter(Boolean);
  return kept.length > 0 ? `Passed: ${kept.join(', and ')}.` : 'Measured, with no limits to check.';
}

export function outlineOf(report: BenchReport): Outline {
  const { scene, against, runs, growth, machine, seconds } = report;
  const sections = runs.map((run) => runSection(report, run));
  return {
    title: against === null ? scene : `${scene} against ${against}`,
    sections: growth.length > 0 ? [...sections, growthSection(report)] : sections,
    verdict: verdictOf(report),
    notes: [...report.failures.map(({ message }) => message), ...report.warnings],
    machine: `Node ${machine.node}, ${machine.platform}, ${machine.cpu}, ${machine.cores} cores. Took ${seconds} s.`,
  };
}
