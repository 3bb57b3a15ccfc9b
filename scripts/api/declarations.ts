import type { Item } from './extract.ts';

/** A function, constant, type or class, or a member of one. Overloads are one declaration each. */
export interface Declaration {
  readonly name: string;
  /** Without the body, if it has `members`. It keeps inner comments, such as those on a component's fields. */
  readonly signature: string;
  /** Markdown. */
  readonly doc: string;
  readonly members: readonly Declaration[] | undefined;
  /** The source file, from the root of the repository. */
  readonly file: string;
}

/** An entry point, or the types that signatures mention and no entry point exports. */
export interface Section {
  readonly title: string;
  /** For file names. */
  readonly slug: string;
  readonly exported: boolean;
  readonly declarations: readonly Declaration[];
}

const isExported = (item: Item): boolean => !item.canonicalReference.includes('!~');
const identity = ({ file, signature }: Declaration): string => `${file} ${signature}`;

function signatureOf({ kind, excerptTokens }: Item): string {
  const text = excerptTokens
    .map((token) => token.text)
    .join('')
    .replace(/import\(["'][^"']+["']\)\./g, '')
    .replaceAll('<ArrayBufferLike>', '')
    .replace(/^(?:export )?(?:declare )?/, '')
    .trim();
  return kind === 'Variable' ? `const ${text};` : text;
}

function declare(item: Item, file: string): Declaration {
  // API Extractor numbers the names that two files share.
  const name = item.name?.replace(/_\d+$/, '') ?? item.kind.replace('Signature', '').toLowerCase();
  const doc = item.docComment.replace(/^\/\*\*|\*\/\s*$/g, '').replace(/^ \* ?/gm, '');
  const members = item.members?.map((member) => declare(member, file));
  return { name, signature: signatureOf(item), doc: doc.trim(), members, file };
}

function declareAll(items: readonly Item[]): Declaration[] {
  const sourceOf = ({ fileUrlPath = '' }: Item): string => fileUrlPath.replace(/^dist\/(.*)\.d\.ts$/, '$1.ts');
  const declarations = items.map((item) => declare(item, sourceOf(item)));
  return [...new Map(declarations.map((one) => [identity(one), one])).values()].sort(
    (a, b) => a.name.localeCompare(b.name, 'en') || a.file.localeCompare(b.file, 'en'),
  );
}

/** A section for each entry point, and a last one for the types that cannot be imported. */
export function sectionsOf(entries: ReadonlyMap<string, readonly Item[]>): Section[] {
  const sections = [...entries].map(([title, items]) => ({
    title,
    slug: title.split('/')[1] ?? 'index',
    exported: true,
    declarations: declareAll(items.filter(isExported)),
  }));
  const exported = new Set(sections.flatMap(({ declarations }) => declarations.map(identity)));
  const declarations = declareAll([...entries.values()].flat()).filter((one) => !exported.has(identity(one)));
  return [...sections, { title: 'Supporting types', slug: 'supporting', exported: false, declarations }];
}

/** The signature without comments, with those of the members as its body. */
export function fullSignature({ signature, members }: Declaration): string {
  const bare = signature.replace(/\/\*\*[\s\S]*?\*\/\s*/g, '');
  return members ? `${bare} {\n${members.map(fullSignature).join('\n')}\n}` : bare;
}
