// Writes four megabytes to the slot "game". With "crash", it dies when half of them are written.
import { open } from 'node:fs/promises';
import { fileSlots } from '../../../backends/node/index.ts';

const [folder, fault] = process.argv.slice(2);
if (fault === 'crash') {
  const handle = await open(process.argv[1]);
  Object.getPrototypeOf(handle).writeFile = async function (bytes) {
    await this.write(bytes.subarray(0, bytes.length / 2));
    process.kill(process.pid, 'SIGKILL');
  };
}
// A write past the limit on file size then fails, as on a full disk.
process.on('SIGXFSZ', () => {});
await fileSlots(folder)
  .write('game', new Uint8Array(4_000_000))
  .catch((error) => console.log(error.code));
