import type { TestContext } from 'vitest';

/** Adds a line to what `npm run soak` prints at its end. Short forms stay silent. */
export async function publish({ annotate }: Pick<TestContext, 'annotate'>, line: string): Promise<void> {
  if (process.env.SOAK) await annotate(line);
}

export const grouped = (count: number): string => count.toLocaleString('en-US');

export const megabytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(1)} MB`;
