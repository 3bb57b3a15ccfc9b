import type { ReplaySummary, SaveSummary } from 'able-ecs';
import { plainLine } from '../runner/plain-text.ts';
import { counted, figure, table } from '../runner/table.ts';

function saveText({ format, bytes, entities, capacity, contents }: SaveSummary): string {
  const rows = contents.map(({ kind, name, version, count, fields }) => {
    const types = Object.entries(fields).map(([field, type]) => `${field}: ${type}`);
    return [name, kind, version, count, types.join(', ')];
  });
  const population = counted(entities, 'entity', 'entities');
  const title = `Save of ${population}: format ${format}, ${figure(bytes)} bytes, needs a capacity of ${figure(capacity)}`;
  return rows.length > 0 ? `${title}\n\n${table(rows, ['name', 'kind', 'version', 'count', 'fields'])}` : title;
}

function replayText({
  format,
  bytes,
  scene,
  options,
  seed,
  steps,
  seconds,
  events,
  hashes,
  save,
}: ReplaySummary): string {
  const rows = [
    ['seed', String(seed)],
    ['options', JSON.stringify(options)],
    ['steps', `${figure(steps)} (${figure(seconds)} s)`],
    ['input events', figure(events)],
    ['hashes', figure(hashes)],
    ['starts from', save ? 'a save' : 'the scene'],
  ];
  const title = `Replay of ${plainLine(scene)}: format ${format}, ${figure(bytes)} bytes`;
  return [title, table(rows), ...(save ? [saveText(save)] : [])].join('\n\n');
}

/** A save or a replay for a person. */
export function describeRecord(summary: SaveSummary | ReplaySummary): string {
  return summary.kind === 'save' ? saveText(summary) : replayText(summary);
}
