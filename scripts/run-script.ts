// Runs a script that imports `defineSimd` kernels, which tsx alone does not compile: npx tsx scripts/run-script.ts FILE
import { pathToFileURL } from 'node:url';
import { bundle } from '../bench/harness/bundle.ts';

await import((await bundle(pathToFileURL(process.argv[2]))).href);
