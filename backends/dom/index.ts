export { browserSlots } from './browser-slots.ts';
export { domInput, type DomInputOptions } from './dom-input.ts';
export { download } from './download.ts';
export { fitTo } from './fit-to.ts';
/** @internal Only the dev server's plugin uses it. */
export * as hotReloading from './hot/index.ts';
export { pauseOnBlur } from './pause-on-blur.ts';
export { rememberBest } from './remember-best.ts';
export { rememberBindings } from './remember-bindings.ts';
export { createSpeaker, type Speaker, type SpeakerOptions } from './speaker.ts';
export { startGame, type PageGame, type StartOptions } from './start-game.ts';
export { touchControls, type TouchControlsOptions } from './touch-controls.ts';
