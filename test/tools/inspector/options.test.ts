import { expect, test } from 'vitest';
import { checkInspectorOptions } from '../../../tools/inspector/options.ts';

test.for([null, 10, true])('%s in place of the options is refused by name', (options) => {
  expect(() => checkInspectorOptions(options)).toThrow(expect.objectContaining({ code: 'BAD_ARGUMENT' }));
});
