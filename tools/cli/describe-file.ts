import type { AtlasSummary, FileSummary, MapSummary, PolygonSummary } from 'able-ecs/formats';
import { counted, figure, table } from '../runner/table.ts';

function describeMap({ orientation, levels, tileLayers, objectLayers }: MapSummary): string[] {
  const tiles = tileLayers.map(({ name, groups, nonEmpty, flipped, bounds, offset, opacity, visible }) => {
    const notes = [
      !visible && 'hidden',
      opacity < 1 && `opacity ${figure(opacity)}`,
      offset.some((shift) => shift !== 0) && `offset ${offset.join(', ')}`,
    ];
    const extent = bounds ? `(${bounds[0]}, ${bounds[1]}) to (${bounds[2]}, ${bounds[3]})` : 'empty';
    return [[...groups, name].join(' / '), nonEmpty, flipped, extent, notes.filter(Boolean).join(', ')];
  });
  const what = levels ? `LDtk project of ${counted(levels.length, 'level')}` : `Tiled map, ${orientation}`;
  const objects = objectLayers.map((layer) => [layer.name, layer.objects]);
  return [
    `${what}, with ${counted(tiles.length, 'tile layer')} and ${counted(objects.length, 'object layer')}`,
    tiles.length > 0 ? table(tiles, ['tile layer', 'tiles', 'flipped', 'cells', 'notes']) : '',
    objects.length > 0 ? table(objects, ['object layer', 'objects']) : '',
  ];
}

function describeAtlas({ frameCount, totalDurationMs, tags, frames }: AtlasSummary): string[] {
  const tagRows = tags.map((tag) => [tag.name, `${tag.from}–${tag.to}`, tag.direction, tag.durationMs]);
  const frameRows = frames.map(({ name, sheetRect: [x, y, width, height], rotated, sourceSize, durationMs }) => {
    const isTrimmed = sourceSize[0] * sourceSize[1] !== width * height;
    const notes = [rotated && 'rotated', isTrimmed && `trimmed from ${sourceSize.join(' × ')}`];
    return [name, x, y, `${width} × ${height}`, durationMs, notes.filter(Boolean).join(', ')];
  });
  const length = totalDurationMs > 0 ? `, ${figure(totalDurationMs)} ms in all` : '';
  return [
    `Atlas with ${counted(frameCount, 'frame')} and ${counted(tags.length, 'tag')}${length}`,
    tags.length > 0 ? table(tagRows, ['tag', 'frames', 'direction', 'ms']) : '',
    table(frameRows, ['frame', 'x', 'y', 'size', 'ms', 'notes']),
  ];
}

function describePolygon({ area, signedArea, perimeter, centroid }: PolygonSummary): string[] {
  const rows = [
    ['area', area],
    ['signed area', signedArea],
    ['perimeter', perimeter],
    ['centroid x', centroid[0]],
    ['centroid y', centroid[1]],
  ];
  return ['Polygon', table(rows)];
}

function sectionsOf(summary: FileSummary): string[] {
  switch (summary.kind) {
    case 'map':
      return describeMap(summary);
    case 'atlas':
      return describeAtlas(summary);
    case 'polygon':
      return describePolygon(summary);
  }
}

/** A map, atlas or polygon for a person. */
export function describeFile(summary: FileSummary): string {
  return sectionsOf(summary).filter(Boolean).join('\n\n');
}
