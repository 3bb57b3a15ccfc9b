import { getHeapStatistics } from 'node:v8';
import { grouped, megabytes } from './figures.ts';

/** Processor time, so that a busy machine does not count. It is there to catch a hang, not to measure speed. */
const CAP_MS = 5000;
/** A tileset at the limit of a million tiles comes close to this, however short its file. */
const CAP_BYTES = 256 * 2 ** 20;

/** Counts a buffer that was reserved and never touched, as long as it has not been collected. */
function reserved(): number {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

/** Counts whatever was touched, even if it has been collected since. */
const peakResident = (): number => process.resourceUsage().maxRSS * 1024;

/** Holds each input of a fuzzer to a cap on time and on memory. Call `begin` and `end` around each. */
export class ParserCaps {
  #inputs = 0;
  #mostMs = 0;
  #mostBytes = 0;
  #start = { usage: process.cpuUsage(), reserved: 0, resident: 0 };

  begin(): void {
    this.#start = { reserved: reserved(), resident: peakResident(), usage: process.cpuUsage() };
  }

  end(input: Uint8Array | string): void {
    const ms = process.cpuUsage(this.#start.usage).user / 1000;
    const bytes = Math.max(reserved() - this.#start.reserved, peakResident() - this.#start.resident);
    if (ms > CAP_MS || bytes > CAP_BYTES) {
      const encoded = Buffer.from(input).toString('base64');
      throw new Error(`Mutation ${this.#inputs} took ${ms} ms and ${megabytes(bytes)}. In base64: ${encoded}`);
    }
    this.#inputs++;
    this.#mostMs = Math.max(this.#mostMs, ms);
    this.#mostBytes = Math.max(this.#mostBytes, bytes);
  }

  summary(parser: string, accepted: number): string {
    const worst = `${Math.ceil(this.#mostMs)} ms and ${megabytes(this.#mostBytes)}`;
    const caps = `${grouped(CAP_MS)} ms and ${megabytes(CAP_BYTES)}`;
    return `${parser}: ${grouped(this.#inputs)} mutations, ${grouped(accepted)} accepted; at worst ${worst} (caps ${caps})`;
  }
}
