/** That of package.json. Saves and replays record it. */
export const ENGINE_VERSION = '0.2.0';

/** The release whose files record none. */
export const FIRST_VERSION = '0.1.0';

export function isVersion(value: unknown): value is string {
  return typeof value === 'string' && /^\d{1,9}\.\d{1,9}\.\d{1,9}$/.test(value);
}

export function isOlder(version: string, other: string): boolean {
  return version.localeCompare(other, 'en', { numeric: true }) < 0;
}
