const CHUNK = 0x2000;

/** Goes by content, since a file's name may be missing or wrong. */
export function imageType(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  if (start.startsWith('\x89PNG')) return 'image/png';
  if (start.startsWith('\xff\xd8')) return 'image/jpeg';
  if (start.startsWith('GIF8')) return 'image/gif';
  if (start.startsWith('BM')) return 'image/bmp';
  if (start.startsWith('ftypavi', 4)) return 'image/avif';
  return start.endsWith('WEBP') ? 'image/webp' : 'image/svg+xml';
}

export function dataUrl(bytes: Uint8Array, type = imageType(bytes)): string {
  let binary = '';
  for (let i = 0; i < bytes.length; i += CHUNK) binary += String.fromCharCode(...bytes.subarray(i, i + CHUNK));
  return `data:${type};base64,${btoa(binary)}`;
}
