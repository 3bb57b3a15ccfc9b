import type { Command } from 'commander';
import { inspectFile } from 'able-ecs/formats';
import { describeFile } from '../describe-file.ts';
import { describeRecord, summarizeRecord } from '../describe-record.ts';
import { print, type JsonFlag } from '../output.ts';
import { readInput } from '../../runner/read-input.ts';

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
