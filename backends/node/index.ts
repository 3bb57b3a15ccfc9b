export { fileSlots } from './file-slots.ts';
