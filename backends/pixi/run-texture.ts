import type { BufferImageSource } from 'pixi.js';
import { BLOCK_RECORDS, RECORD_WORDS, type SpriteRun } from '../../src/draw/sprite-run.ts';
import { createTexelSource, rowsFor, uploadWords } from './texel-buffer.ts';

/** Shows the records of a run to the shaders, as quads, without copying them first. */
export class RunTexture {
  source?: BufferImageSource;
  /** The number of quads, and the texel at which the details of their frames begin. */
  count = 0;
  firstDetail = 0;
  private records?: Int32Array;
  private room = 0;
  private readonly maxRows: number;

  constructor(maxRows: number) {
    this.maxRows = maxRows;
  }

  upload({ records, count }: SpriteRun): void {
    if (records !== this.records || count > this.room) {
      const blocks = records.subarray(0, rowsFor(count * RECORD_WORDS, this.maxRows) * BLOCK_RECORDS * RECORD_WORDS);
      this.source?.destroy();
      this.source = createTexelSource(blocks);
      this.records = records;
      this.room = blocks.length / RECORD_WORDS;
    }
    this.count = count;
    uploadWords(this.source!, count * RECORD_WORDS);
  }
}
