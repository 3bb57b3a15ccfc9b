/** What the part of the URL after # says: `animals?size=5000&seed=7`. */
export interface Address {
  /** Empty for the first scene. */
  readonly name: string;
  readonly settings: Readonly<Record<string, unknown>>;
}

function parseValue(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true';
  return text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : text;
}

/** Reads any text. */
export function parseAddress(hash: string): Address {
  const [path, ...query] = hash.replace(/^#\/?/, '').split('?');
  const pairs = [...new URLSearchParams(query.join('?'))].map(([key, text]) => [key, parseValue(text)] as const);
  // Unlike `decodeURIComponent`, this accepts a stray percent sign.
  const name = new URLSearchParams(`name=${path}`).get('name') ?? '';
  return { name, settings: Object.fromEntries(pairs) };
}

/** Leaves out the settings that a URL cannot hold. */
export function formatAddress({ name, settings }: Address): string {
  const query = new URLSearchParams();
  for (const [key, value] of Object.entries(settings)) {
    if (typeof value === 'number' || typeof value === 'boolean' || typeof value === 'string')
      query.set(key, `${value}`);
  }
  return `#${encodeURIComponent(name)}${query.size > 0 ? `?${query.toString()}` : ''}`;
}
