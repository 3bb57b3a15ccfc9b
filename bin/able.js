#!/usr/bin/env node
import { existsSync } from 'node:fs';

const inClone = existsSync(new URL('../tools/cli/main.ts', import.meta.url));
const root = inClone ? (await import('../tools/runner/engine.js')).runnableRoot() : '../dist/';
await import(`${root}tools/cli/main.js`);
