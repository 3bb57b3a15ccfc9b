export { createGame } from '../src/loop/create-game.ts';
export { actions, type Action, type Actions, type Axis, type Direction } from '../src/input/actions.ts';
export {
  defineActions,
  type ActionMap,
  type AxisBinding,
  type Binding,
  type DirectionBinding,
} from '../src/input/bindings.ts';
export type { Input, InputEvent, Pointer } from '../src/input/input.ts';
export { createManualClock, type Clock, type ManualClock } from '../src/loop/clock.ts';
export type { Device, Game, GameOptions } from '../src/loop/game.ts';
export type { SoundAsset, Tone } from '../src/sound/sound-asset.ts';
export { sounds, type PlayedSound, type PlayOptions, type Sounds } from '../src/sound/sounds.ts';
