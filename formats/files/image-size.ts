export type Size = [width: number, height: number];

/** The size that the header of a PNG, JPEG, GIF, BMP or WebP image states, or null for anything else. */
export function imageSize(bytes: Uint8Array): Size | null {
  if (bytes.length < 26) return null;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const head = String.fromCharCode(...bytes.subarray(0, 16));
  if (head.startsWith('\x89PNG')) return [view.getUint32(16), view.getUint32(20)];
  if (head.startsWith('GIF8')) return [view.getUint16(6, true), view.getUint16(8, true)];
  // A bitmap stored top row first has a negative height.
  if (head.startsWith('BM')) return [view.getUint32(18, true), Math.abs(view.getInt32(22, true))];
  if (head.startsWith('\xff\xd8')) return jpegSize(view);
  if (head.startsWith('RIFF') && head.startsWith('WEBP', 8)) return webpSize(view, head.slice(12));
  return null;
}

function jpegSize(view: DataView): Size | null {
  let at = 2;
  while (at + 9 <= view.byteLength && view.getUint8(at) === 0xff) {
    const marker = view.getUint8(at + 1);
    const startsFrame = marker >> 4 === 0xc && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc;
    if (startsFrame) return [view.getUint16(at + 7), view.getUint16(at + 5)];
    at += marker === 0xff ? 1 : 2 + view.getUint16(at + 2);
  }
  return null;
}

function webpSize(view: DataView, variant: string): Size | null {
  if (variant === 'VP8L') {
    const bits = view.getUint32(21, true);
    return [(bits & 0x3fff) + 1, ((bits >> 14) & 0x3fff) + 1];
  }
  if (view.byteLength < 30) return null;
  if (variant === 'VP8 ') return [view.getUint16(26, true) & 0x3fff, view.getUint16(28, true) & 0x3fff];
  if (variant === 'VP8X') return [(view.getUint32(23, true) >>> 8) + 1, (view.getUint32(26, true) >>> 8) + 1];
  return null;
}
