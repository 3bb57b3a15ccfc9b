#!/usr/bin/env node
import { existsSync } from 'node:fs';

// In a clone the command runs from source, so that it needs no build and is never stale.
const inClone = existsSync(new URL('../tools/cli/main.ts', import.meta.url));
if (inClone) await import('../tools/runner/loader/register.js');
await import(inClone ? '../tools/cli/main.ts' : '../dist/tools/cli/main.js');
