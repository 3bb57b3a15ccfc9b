import { Sandbox } from './sandbox.ts';

// For the browser's console and for tests: `sandbox.visit.game.world`.
Object.assign(window, { sandbox: new Sandbox() });
