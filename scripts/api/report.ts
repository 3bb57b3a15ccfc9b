import { format } from 'prettier';
import { fullSignature, type Section } from './declarations.ts';

export const SUPPORTING = 'Public signatures mention these, but they cannot be imported, and their names may change.';

/** Lays out declarations. */
export async function formatted(source: string, printWidth: number): Promise<string> {
  const options = { parser: 'typescript', singleQuote: true, objectWrap: 'collapse', printWidth } as const;
  return (await format(source, options)).trimEnd();
}

/** The files of api-report/, by name. They leave out comments and paths, so that only a change of the API shows. */
export async function reportOf(sections: readonly Section[]): Promise<Record<string, string>> {
  const files: Record<string, string> = {};
  for (const { title, slug, exported, declarations } of sections) {
    const code = await formatted(declarations.map(fullSignature).join('\n\n'), 120);
    const note = `${exported ? '' : `${SUPPORTING} `}\`npm run api\` writes this file.`;
    files[`${slug}.md`] = `# ${title}\n\n${note}\n\n\`\`\`ts\n${code}\n\`\`\`\n`;
  }
  return files;
}
