import type { Command } from 'commander';
import { describeReplay, describeSave, type ReplaySummary, type SaveSummary } from 'able-ecs';
import { inspectFile } from 'able-ecs/formats';
import { readInput } from '../../runner/read-input.ts';
import { describeFile } from '../describe-file.ts';
import { describeRecord } from '../describe-record.ts';
import { print, type JsonFlag } from '../output.ts';

/** What a save or a replay holds. Null for any other file, and for one that cannot be read. */
function summarizeRecord(path: string): SaveSummary | ReplaySummary | null {
  let bytes: Uint8Array;
  try {
    bytes = readInput(path);
  } catch {
    return null;
  }
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  if (start === 'ABLESAVE') return describeSave(bytes);
  return start === 'ABLEPLAY' ? describeReplay(bytes) : null;
}

async function inspect(path: string, flags: JsonFlag): Promise<void> {
  const record = summarizeRecord(path);
  if (record) return print(record, flags, describeRecord);
  print(await inspectFile(path, readInput), flags, describeFile);
}

/** `able inspect` */
export function addInspect(program: Command): void {
  program
    .command('inspect')
    .description('describe a Tiled map, an atlas, a polygon file, a save or a replay')
    .argument('<file>', 'told apart by its content')
    .action(inspect);
}
