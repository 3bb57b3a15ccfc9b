export { statsOverlay, type StatsOptions } from './stats-overlay.ts';
