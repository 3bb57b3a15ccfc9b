export { createInspector, type Inspector } from './create-inspector.ts';
export type { InspectorOptions } from './options.ts';
