import { expect, test } from 'vitest';
import { sectionsOf } from '../../scripts/api/declarations.ts';
import { extract } from '../../scripts/api/extract.ts';
import { faultsOf } from '../../scripts/api/faults.ts';
import { temporaryProject } from '../support/command.ts';

const project = temporaryProject({
  'package.json': JSON.stringify({ name: 'pond', type: 'module', exports: { '.': { types: './dist/index.d.ts' } } }),
  'dist/index.d.ts': `
    type Hidden = Map<string, any>;
    export declare function bare(): void;
    /** Holds any fish. */
    export interface Pond {
      /** Of any kind. */
      any(kind: 'any'): Hidden;
      depth: number;
    }
    /** Leaks. */
    export declare const leak: any;
    export {};`,
});

test('the check of the API finds missing comments, and `any` also in a type that is not exported', () => {
  expect(faultsOf(sectionsOf(extract(project)))).toEqual([
    'index.ts: Hidden uses any',
    'index.ts: Pond.depth has no doc comment',
    'index.ts: bare has no doc comment',
    'index.ts: leak uses any',
  ]);
});
