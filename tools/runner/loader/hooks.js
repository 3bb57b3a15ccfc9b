export { load } from './load.js';
export { resolve } from './resolve.js';
