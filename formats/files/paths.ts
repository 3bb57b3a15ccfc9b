/** A URL's scheme and host, a network share, a drive, or the root: what `..` cannot climb out of. */
const ROOT = /^(?:(?:[a-z][a-z\d+.-]*:)?\/\/[^/]*\/?|[a-z]:\/|\/)/i;

const IS_URL = /^(?:https?|file):\/\//i;

/**
 * The path that `reference` means when the file `referrer` names it, with forward slashes and no needless dots.
 * Tools write file names as they are, so within a URL the signs that would end its path or begin an escape are escaped.
 */
export function resolvePath(referrer: string, reference: string): string {
  if (/^(?:data|blob):/i.test(reference)) return reference;
  const target = reference.replaceAll('\\', '/');
  const base = referrer.replaceAll('\\', '/').replace(/^(https?:[^?#]*).*$/is, '$1');
  const relative = IS_URL.test(base) ? target.replace(/[%#?]/g, encodeURIComponent) : target;
  const joined = ROOT.test(target) ? target : base.slice(0, base.lastIndexOf('/') + 1) + relative;
  const root = ROOT.exec(joined)?.[0] ?? '';
  const parts: string[] = [];
  for (const part of joined.slice(root.length).split('/')) {
    if (part === '' || part === '.') continue;
    if (part !== '..') parts.push(part);
    else if (parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (root === '') parts.push(part);
  }
  return root + parts.join('/');
}

/** The name of the file at a path that `resolvePath` gave, as its author wrote it. */
export function fileNameOf(path: string): string {
  const name = path.slice(path.lastIndexOf('/') + 1);
  return IS_URL.test(path) ? name.replace(/%(?:23|25|3F)/g, decodeURIComponent) : name;
}
