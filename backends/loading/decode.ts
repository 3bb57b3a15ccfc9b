import { AbleError, messageOf, show } from '../../src/checks/errors.ts';
import type { FileSource } from '../../src/draw/assets.ts';
import { dataUrl, imageType } from './data-url.ts';

export function loadFailure(what: string, name: string, file: FileSource, cause: unknown): AbleError {
  const from = file.url && !file.url.startsWith('data:') ? ` from ${file.url}` : '';
  const message = `Cannot load ${what} ${show(name)}${from}: ${messageOf(cause).replace(/\.$/, '')}.`;
  return new AbleError('LOAD_FAILED', `${message} Check that the file is there and is a whole ${what}.`, { cause });
}

/** The bytes of a file, fetched unless they are given. */
export async function readBytes({ url, bytes }: FileSource): Promise<Uint8Array<ArrayBuffer>> {
  if (bytes) return new Uint8Array(bytes);
  if (!url) throw new Error('it has neither a url nor bytes');
  // A content security policy can forbid fetching even a data URL, which bundlers make of small files.
  const inline = /^data:[^,]*?(;base64)?,/.exec(url);
  if (inline) {
    const body = decodeURIComponent(url.slice(inline[0].length).replace(/%(?![\da-f]{2})/gi, '%25'));
    return inline[1] ? Uint8Array.from(atob(body), (byte) => byte.charCodeAt(0)) : new TextEncoder().encode(body);
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** A bitmap, or for an SVG file an element that can be drawn at any size. */
export async function decodeImage(bytes: Uint8Array<ArrayBuffer>): Promise<ImageBitmap | HTMLImageElement> {
  if (imageType(bytes) !== 'image/svg+xml') return createImageBitmap(new Blob([bytes]));
  if (!/^[\s\0\uFFFD]*</.test(new TextDecoder().decode(bytes.subarray(0, 1024)))) {
    throw new Error('it is no PNG, JPEG, GIF, WebP, AVIF, BMP or SVG image. Export it as PNG');
  }
  const element = new Image();
  element.src = dataUrl(bytes);
  await element.decode();
  return element;
}
