export { createGame } from '../plugins/create-game.ts';
export type { Input, InputEvent, Pointer } from '../src/input/input.ts';
export { createManualClock, type Clock, type ManualClock } from '../src/loop/clock.ts';
export type { Device, Game, GameOptions } from '../src/loop/game.ts';
