// What the dev server's plugin puts around `startGame` and the functions that define things. A game's build leaves it out.
export { noteDefinitions } from './definitions.ts';
export { keepPlaying } from './keep-playing.ts';
export { watchUpdates } from './updates.ts';
