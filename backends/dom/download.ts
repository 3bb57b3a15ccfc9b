import { demand } from '../../src/checks/definitions.ts';

/** Has the browser download some bytes, such as a save or a replay, as a file of that name. */
export function download(name: string, bytes: Uint8Array): void {
  demand(typeof name === 'string' && name !== '', 'download a file', name, 'its name');
  demand(ArrayBuffer.isView(bytes), `download ${name}`, bytes, 'a Uint8Array');
  const link = document.createElement('a');
  link.download = name;
  link.href = URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type: 'application/octet-stream' }));
  link.click();
  // Some browsers read the address only after they have asked where to save.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
