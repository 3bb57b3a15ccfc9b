import { AbleError, show } from '../../src/checks/errors.ts';
import { atlasFromJson } from '../atlas/parse.ts';
import { isRecord } from '../files/fields.ts';
import { resolvePath } from '../files/paths.ts';
import { readContent, type ReadContent } from '../files/read.ts';
import { decodeText } from '../files/text.ts';
import { readProject } from '../ldtk/project.ts';
import { polygonFromJson } from '../polygon.ts';
import { documentType, parseDocument, rootOf } from '../tiled/documents.ts';
import { startLoading } from '../tiled/loading.ts';
import { readMap } from '../tiled/map.ts';
import type { AtlasSummary, MapSummary, PolygonSummary } from './summaries.ts';
import { summarizeAtlas, summarizeLevels, summarizeMap, summarizePolygon } from './summaries.ts';

/** What `inspectFile` found; `kind` tells which. */
export type FileSummary = MapSummary | AtlasSummary | PolygonSummary;

/** Summarises a map, atlas or polygon file, told apart by content. It opens tilesets and templates, but no image. */
export async function inspectFile(path: string, read: ReadContent): Promise<FileSummary> {
  const file = resolvePath('', path);
  const text = decodeText(await readContent(read, file), file);
  const json = /^\s*[<{[]/.test(text) ? parseDocument(text, file) : undefined;
  const type = documentType(json);
  if (type === 'map') return summarizeMap(await readMap(startLoading(file, read, false), rootOf(json, file, 'map')));
  if (type === 'LDtk project')
    return summarizeLevels((await readProject(startLoading(file, read, false), json, '')).maps);
  const hasAny = (...keys: string[]): boolean => isRecord(json) && keys.some((key) => key in json);
  if (hasAny('frames', 'textures')) return summarizeAtlas(atlasFromJson(json, text, file).atlas);
  if (Array.isArray(json) || hasAny('coordinates', 'geometry', 'features', 'geometries')) {
    return summarizePolygon(polygonFromJson(json, file));
  }
  const reason =
    type === 'LDtk level'
      ? 'it is one level of an LDtk project. Inspect the .ldtk file.'
      : type === 'tileset' || type === 'template'
        ? `it is a Tiled ${type}. Inspect a map that uses it.`
        : `its format is unknown (it starts with ${show(text.trimStart().slice(0, 24))}). ` +
          'Give a Tiled map, an LDtk project, an Aseprite or TexturePacker JSON atlas, or a JSON polygon.';
  throw new AbleError('UNKNOWN_FORMAT', `Cannot inspect ${file}: ${reason}`);
}
