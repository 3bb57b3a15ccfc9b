/* oxlint-disable no-control-regex -- the patterns match bytes */
import { bytesOf, type FileContent } from './read.ts';
import { badFile } from './refusals.ts';

const ATLAS = 'In TexturePacker choose "JSON (Hash)", "Phaser 3" or "PixiJS" as the framework, and publish';
const MAP = 'Give one of its maps, saved as .tmx or .tmj';
const REMAKE = 'Give a Tiled map or an LDtk project, or pass its cells to spawnLevel';

/** How files that artists have at hand begin, what each is, and what to give in its place. */
const FOREIGN: [start: RegExp, what: string, remedy: string][] = [
  [
    /^[^]{4}\xe0\xa5[^]{6}[\x08\x10\x20]\0/,
    'an Aseprite document',
    'Use "Export Sprite Sheet", with "Output File" (PNG) and "JSON Data". For a tileset, export a PNG and name that',
  ],
  [/^8BPS/, 'a Photoshop document', 'Export it as PNG'],
  [/^gimp xcf/, 'a GIMP document', 'Export it as PNG'],
  [
    /^(?:PDN3|CSFCHUNK|\0\xffKA|%PDF-)/,
    'a Paint.NET, Clip Studio, Affinity, Illustrator or PDF document',
    'Export it as PNG',
  ],
  [/^\s*\{\s*"modelVersion"\s*:\s*\d+\s*,\s*"piskel"/, 'a Piskel document', 'Export it as PNG'],
  [/^PK\x03\x04/, 'a zip archive, such as a Krita or Pixelorama document', 'Export it as PNG, or unpack it'],
  [/^(?:II\*\0|MM\0\*|qoif)/, 'a TIFF or QOI image', 'Export it as PNG'],
  [
    /^(?:PVR\x03|CCZ[!p]|\xabKTX|DDS |PKM |sB[^]\0|\x13\xab\xa1\x5c|[^]{44}PVR!)/,
    'a compressed texture',
    'Set "Texture format" to PNG',
  ],
  [/<struct type="Settings">/, 'a TexturePacker project', ATLAS],
  [
    /<(?:plist|TextureAtlas)\b|^\s{0,4}[^\n{<]+\.png\r?\n[ \t]*size:/,
    'an atlas in the format of another engine',
    ATLAS,
  ],
  [
    /^\s*\{\s*"(?:automappingRulesFile|propertyTypes|commands|extensionsPath|folders|compatibilityVersion)"/,
    'a Tiled project',
    MAP,
  ],
  [/^\s*\{\s*"(?:activeFile|Map\/SizeTest)"/, 'a Tiled session', MAP],
  [/^\s*\{[^{]*"uniqueIdentifer"/, "LDtk's super simple export", 'Give the .ldtk project itself'],
  [/^\s*\{[^{]*"ogmoVersion"|^tBIN10/, 'a level of Ogmo or tIDE', REMAKE],
  [/^\[gd_(?:scene|resource)\b|^%YAML 1\.1\s+%TAG !u!|^\s*\{\s*"\$GMRoom"/, 'a scene of another engine', REMAKE],
  [/^\s*\{\s*"(?:maps"\s*:\s*\[\s*\{\s*"fileName|patterns"\s*:\s*\[\s*\{\s*"multiplierX)"/, 'a Tiled world', MAP],
  [
    /^(?:return \{\s+version =|\(function\(name,data\))/,
    "Tiled's export for Lua or JavaScript",
    'Save the map as .tmx or .tmj',
  ],
];

/** Throws if this is a file of an artist's tool that we do not read. Goes by content, as names may be missing. */
export function refuseForeign(content: FileContent, path: string): void {
  const head =
    typeof content === 'string' ? content.slice(0, 400) : String.fromCharCode(...bytesOf(content).subarray(0, 400));
  // Such a start may also be quoted in the text of a map or of an image.
  if (/^\x89PNG|<(?:map|tileset|template|svg)\b/.test(head)) return;
  const [, what, remedy] = FOREIGN.find(([start]) => start.test(head)) ?? [];
  if (what !== undefined) throw badFile(path, `it is ${what}, which is not read. ${remedy}`);
}
