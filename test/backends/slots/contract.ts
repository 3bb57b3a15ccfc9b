const bytes = (...values) => Uint8Array.from(values);
const NAMES = ['../up', 'A', '__proto__', 'a', 'con', 'é /\\:*.🐸', '🐸'.repeat(16)];

/** Uses empty slots in every way, and tells what happened. */
export async function exercise(slots) {
  const empty = [await slots.list(), await slots.read('a')];
  await slots.remove('a');
  await Promise.all(NAMES.map((name, i) => slots.write(name, bytes(i))));
  const reused = bytes(0, 7, 8);
  const pending = [slots.write('a', new Uint8Array(100_000)), slots.write('a', reused.subarray(1)), slots.read('a')];
  reused.fill(0);
  const last = [...(await Promise.all(pending))[2]];
  await slots.remove('con');
  const listed = await slots.list();
  const refused = [
    slots.read(''),
    slots.read('\ud800'),
    slots.write('x'.repeat(65), bytes()),
    slots.write('a', 'text'),
  ];
  return {
    empty,
    last,
    codes: await Promise.all(refused.map((call) => call.catch((error) => error.code))),
    capital: [...(await slots.read('A'))],
    listed: listed.map(({ name, bytes: size, time }) => [name, size, Math.abs(Date.now() - time) < 600_000]),
  };
}

export const EXPECTED = {
  empty: [[], null],
  last: [7, 8],
  codes: ['BAD_ARGUMENT', 'BAD_ARGUMENT', 'BAD_ARGUMENT', 'BAD_ARGUMENT'],
  capital: [1],
  listed: NAMES.filter((name) => name !== 'con').map((name) => [name, name === 'a' ? 2 : 1, true]),
};
