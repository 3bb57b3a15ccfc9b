/** Eight tables of 256: entry `256 * k + byte` is the CRC of that byte followed by `k` zeroes. */
function makeTables(): Int32Array {
  const tables = new Int32Array(8 * 256);
  for (let byte = 0; byte < 256; byte++) {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb8_8320 : 0);
    tables[byte] = crc;
  }
  for (let i = 256; i < tables.length; i++) tables[i] = (tables[i - 256] >>> 8) ^ tables[tables[i - 256] & 255];
  return tables;
}

/** The CRC-32 of zip and PNG, eight bytes at a time. */
export function crc32(bytes: Uint8Array): number {
  const tables = makeTables();
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let crc = -1;
  let at = 0;
  for (; at + 8 <= bytes.length; at += 8) {
    const low = crc ^ view.getInt32(at, true);
    const high = view.getInt32(at + 4, true);
    crc =
      tables[0x700 + (low & 255)] ^
      tables[0x600 + ((low >>> 8) & 255)] ^
      tables[0x500 + ((low >>> 16) & 255)] ^
      tables[0x400 + (low >>> 24)] ^
      tables[0x300 + (high & 255)] ^
      tables[0x200 + ((high >>> 8) & 255)] ^
      tables[0x100 + ((high >>> 16) & 255)] ^
      tables[high >>> 24];
  }
  for (; at < bytes.length; at++) crc = (crc >>> 8) ^ tables[(crc ^ bytes[at]) & 255];
  return ~crc >>> 0;
}
