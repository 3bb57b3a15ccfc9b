export { benchScene, checkScene } from './bench-scene.ts';
export type { BenchOptions } from './options.ts';
export type { BenchFailure, BenchReport, BenchRun, Change, SystemResult, Timing } from './report.ts';
export { formatReport, type ReportStyle } from './reports/format-report.ts';
