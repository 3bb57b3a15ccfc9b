/** A URL's scheme and host, a network share, a drive, or the root: what `..` cannot climb out of. */
const ROOT = /^(?:(?:[a-z][a-z\d+.-]*:)?\/\/[^/]*\/?|[a-z]:\/|\/)/i;

/** The path that `reference` means when the file `referrer` names it, with forward slashes and no needless dots. */
export function resolvePath(referrer: string, reference: string): string {
  if (/^(?:data|blob):/i.test(reference)) return reference;
  const target = reference.replaceAll('\\', '/');
  const base = referrer.replaceAll('\\', '/').replace(/^(https?:[^?#]*).*$/is, '$1');
  const joined = ROOT.test(target) ? target : base.slice(0, base.lastIndexOf('/') + 1) + target;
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
