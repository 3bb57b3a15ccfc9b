import { Extractor, ExtractorConfig, CompilerState } from '@microsoft/api-extractor';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A declaration or a member of one, as API Extractor's model describes it. */
export interface Item {
  readonly kind: string;
  readonly name?: string;
  /** It has a `~` after the package's name if the entry point does not export the item. */
  readonly canonicalReference: string;
  readonly docComment: string;
  readonly excerptTokens: readonly { readonly kind: string; readonly text: string }[];
  readonly fileUrlPath?: string;
  readonly members?: readonly Item[];
}

interface Manifest {
  readonly name: string;
  readonly exports: Readonly<Record<string, string | { readonly types: string }>>;
}

/** API Extractor drops the comments inside a constant's type, and those give the units of a component's fields. */
function withInnerComments(item: Item, packageFolder: string): Item {
  if (item.kind !== 'Variable' || item.fileUrlPath === undefined) return item;
  const source = readFileSync(join(packageFolder, item.fileUrlPath), 'utf8');
  const text = new RegExp(`(?<=declare const )${item.name}:.*(?:\\n[ }].*)*(?=;)`).exec(source)?.[0];
  return text?.includes('/**') ? { ...item, excerptTokens: [{ kind: 'Content', text }] } : item;
}

/** What each entry point of a built package exports, and the types that those mention. It is keyed by import name. */
export function extract(packageFolder: string): Map<string, readonly Item[]> {
  const manifestPath = join(packageFolder, 'package.json');
  const manifest = JSON.parse(readFileSync(manifestPath, 'utf8')) as Manifest;
  const entries = Object.entries(manifest.exports).flatMap(([subpath, target]) =>
    typeof target === 'string'
      ? []
      : { name: manifest.name + subpath.slice(1), file: join(packageFolder, target.types) },
  );
  const files = entries.map(({ file }) => file);
  const scratch = mkdtempSync(join(tmpdir(), 'able-api-'));
  const modelPath = join(scratch, 'model.api.json');

  const configure = (file: string): ExtractorConfig =>
    ExtractorConfig.prepare({
      packageJsonFullPath: manifestPath,
      configObjectFullPath: undefined,
      configObject: {
        projectFolder: packageFolder,
        mainEntryPointFilePath: file,
        compiler: {
          overrideTsconfig: {
            compilerOptions: { target: 'es2023', module: 'nodenext', strict: true, skipLibCheck: true, types: [] },
            files,
          },
        },
        docModel: { enabled: true, apiJsonFilePath: modelPath, includeForgottenExports: true },
      },
    });

  try {
    const compilerState = CompilerState.create(configure(files[0]), { additionalEntryPoints: files });
    return new Map(
      entries.map(({ name, file }) => {
        Extractor.invoke(configure(file), { compilerState, messageCallback: (message) => (message.handled = true) });
        const model = JSON.parse(readFileSync(modelPath, 'utf8')) as { members: [{ members: Item[] }] };
        return [name, model.members[0].members.map((item) => withInnerComments(item, packageFolder))];
      }),
    );
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
