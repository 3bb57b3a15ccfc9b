// What the plugin's output calls in place of JavaScript's syntax. A bundle holds only the parts that its kernels use.
// Packages ship that output, so these names, and the members of `Recorder`, keep their meaning from release to release.
export { member } from './choose.ts';
export { and, branch, call, or, rest } from './flow.ts';
export * from './functions.ts';
export * from './operators.ts';
export { numeric } from './values.ts';
