import { deflateSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { FORMAT_LIMITS, inspectFile, loadTiledMap } from 'able-ecs/formats';
import { cellBytes, csvLayer, packedLayer, reader, samples, sheet, xmlMap, zstdCells } from './samples.ts';

const zlib = deflateSync(cellBytes([1, 2, 3, 4]));
const stored = gzipSync(cellBytes([1, 2, 3, 4]), { level: 0 });
const zeros = Buffer.alloc(8_000_000);
const nested = (depth) => xmlMap('<group>'.repeat(depth - 1) + '</group>'.repeat(depth - 1));
const chunkAt = (x) =>
  xmlMap(`<layer><data encoding="csv"><chunk x="${x}" y="0" width="1" height="1">1</chunk></data></layer>`);
const instance = xmlMap('<objectgroup><object template="t"/></objectgroup>');
const external = xmlMap('<tileset firstgid="1" source="a"/>');
// A header that names a window of 1 GB, then 200 blocks that each repeat one byte 131,072 times.
const zstdBomb = Buffer.from(`28b52ffd00a0${'02001000'.repeat(199)}03001000`, 'hex');

function chainOf(length) {
  const links = Array.from({ length: length - 2 }, (_, i) => [
    'a'.repeat(i + 1),
    `<tileset source="${'a'.repeat(i + 2)}"/>`,
  ]);
  return { m: external, ...Object.fromEntries(links), ['a'.repeat(length - 1)]: '<tileset/>' };
}

const refusals = {
  LOAD_FAILED: [
    [external, /open a, which m refers to: no such file/],
    [instance, /open t, which m/],
  ],
  BAD_FILE: [
    ['', /m: it is empty/],
    [xmlMap(sheet).slice(0, -9), /m: it is cut off.*line 2/],
    [samples['maps/endless.tmj'].slice(0, 90), /m: it is cut off/],
    [{ m: external, a: '<tileset' }, /read a: it is cut off/],
    [{ m: external, a: '<html/>' }, /read a: it is not a Tiled tileset/],
    [xmlMap('<layer name="L"><data encoding="hex">00</data></layer>'), /layer "L" has the unknown encoding "hex"/],
    [xmlMap(packedLayer('lzma', zlib)), /unknown compression "lzma"/],
    [xmlMap('', { orientation: 'round' }), /unknown orientation "round"/],
    [xmlMap('', { tilewidth: 0 }), /tilewidth "0"/],
    [xmlMap(csvLayer([1, 2, 3])), /3 cells, but .* make 4/],
    [xmlMap(csvLayer([1, 'x', 3, 4])), /"x" in cell 1/],
    [xmlMap(csvLayer([1, 2, 3, 2 ** 32])), /32-bit/],
    [xmlMap(packedLayer('zlib', zlib.subarray(0, -3))), /zlib data that is cut off/],
    [xmlMap(packedLayer('gzip', Buffer.from(stored).fill(9, 16, 17))), /wrong checksum/],
    [xmlMap(packedLayer('zstd', zstdCells.subarray(0, 30), 'width="16" height="16"')), /zstd data that is cut off/],
    [xmlMap(packedLayer('zlib', deflateSync(zeros))), /more than the 16 bytes/],
    [xmlMap(packedLayer('gzip', gzipSync(zeros))), /more than the 16 bytes/],
    [xmlMap(packedLayer('zstd', zstdBomb)), /more than the 16 bytes/],
    ['<!DOCTYPE map [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><map class="&b;"/>', /entity/i],
  ],
  LIMIT_EXCEEDED: [
    [xmlMap(`<group>${csvLayer([1]).repeat(5)}</group>`, { width: 4096, height: 4096 }), /67108864 cells in a map/],
    [xmlMap(csvLayer([1]), { width: 4096, height: 4097 }), /16777216 cells in a layer/],
    [chunkAt(FORMAT_LIMITS.cellCoordinate), /cells from the origin/],
    [nested(FORMAT_LIMITS.nesting + 1), /256 levels/],
    [nested(100_000), /256 levels/],
    ['['.repeat(100_000), /256 levels/],
    [xmlMap(sheet.replace('"64"', '"2000000000"')), /tiles, objects and properties/],
    [chainOf(FORMAT_LIMITS.referenceDepth + 1), /chain of references/],
    [{ m: new Uint8Array(FORMAT_LIMITS.fileBytes + 1) }, /bytes in a file/],
  ],
  CIRCULAR_FILES: [
    [{ m: external, a: '<tileset source="b"/>', b: '{"source": "./a"}' }, /m → a → b → a/],
    [xmlMap('<tileset firstgid="1" source="m"/>'), /m → m/],
    [{ m: instance, t: '<template><object template="t"/></template>' }, /m → t → t/],
    [
      {
        m: external,
        a: '<tileset><tile id="0"><image source="i" width="1" height="1"/><objectgroup><object template="t"/></objectgroup></tile></tileset>',
        t: '<template><tileset firstgid="1" source="a"/><object gid="1"/></template>',
      },
      /m → a → t → a/,
    ],
  ],
  UNKNOWN_FORMAT: [
    ['hello', /m: its format is unknown/],
    ['{"a": 1}', /unknown/],
    ['<tileset/>', /a Tiled tileset/],
  ],
};

for (const [code, cases] of Object.entries(refusals)) {
  for (const [files, message] of cases) {
    test(`${code}: ${message.source}`, async () => {
      const read = reader(typeof files === 'string' ? { m: files } : files);
      await expect(inspectFile('m', read)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
    });
  }
}

test('files exactly at a limit are read', async () => {
  const { nesting, cellCoordinate, referenceDepth } = FORMAT_LIMITS;
  const texts = [nested(nesting), chunkAt(cellCoordinate - 1), chunkAt(-cellCoordinate)];
  for (const files of [...texts.map((m) => ({ m })), chainOf(referenceDepth)]) {
    expect((await loadTiledMap('m', reader(files))).path).toBe('m');
  }
});
