import { expect, test } from 'vitest';
import { formatAddress, parseAddress } from '../../../examples/sandbox/address.ts';

test('an address gives a name and typed settings', () => {
  expect(parseAddress('#animals?size=1e3&wild=true&kernels=portable&title=')).toEqual({
    name: 'animals',
    settings: { size: 1000, wild: true, kernels: 'portable', title: '' },
  });
  expect(parseAddress('')).toEqual({ name: '', settings: {} });
});

test('a broken escape and __proto__ are plain data', () => {
  const { name, settings } = parseAddress('#100%?__proto__=1');
  expect(name).toBe('100%');
  expect(Object.entries(settings)).toEqual([['__proto__', 1]]);
});

test('what a URL can hold comes back, and the rest is left out', () => {
  const settings = { size: 5, title: 'a&b=c?#', open: false };
  const hash = formatAddress({ name: 'my scene', settings: { ...settings, deck: {}, gone: undefined } });
  expect(parseAddress(hash)).toEqual({ name: 'my scene', settings });
});
