import { demand } from '../../checks/definitions.ts';
import { messageOf } from '../../checks/errors.ts';
import type { FieldValues } from '../../ecs/fields/layout.ts';
import { FORMAT, MAX_LENGTH, objectAt, refusal, unexpected, VERSION } from './format.ts';

function parseJson(source: string | Uint8Array): unknown {
  try {
    const text = typeof source === 'string' ? source : new TextDecoder('utf-8', { fatal: true }).decode(source);
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    const problem = `it is not JSON in UTF-8 (${messageOf(error).slice(0, 200)}). Check that it is the right file, and whole`;
    throw refusal('', problem, 'BAD_DOCUMENT', error);
  }
}

/** The top level of a document whose format and version we can read. */
export function parseDocument(source: string | Uint8Array): FieldValues {
  demand(
    typeof source === 'string' || ArrayBuffer.isView(source),
    'read a document',
    source,
    'a string or a Uint8Array',
  );
  if (source.length > MAX_LENGTH) {
    throw refusal('', `its length of ${source.length} is past the limit of ${MAX_LENGTH}. Split it`, 'LIMIT_EXCEEDED');
  }
  const document = objectAt('', parseJson(source));
  const { format, version } = document;
  if (format !== FORMAT) throw unexpected('format', format, `"${FORMAT}", or open another file`);
  if (typeof version === 'number' && version > VERSION) {
    throw refusal('version', `it has format ${version}, and this release reads ${VERSION}. Upgrade`, 'NEWER_VERSION');
  }
  if (version !== VERSION) throw unexpected('version', version, String(VERSION));
  return objectAt('', document, ['format', 'version', 'versions', 'resources', 'entities']);
}
