import { demand } from '../src/extend.ts';
import { bool, choice, defineResource, type Field, type ResourceType } from '../src/index.ts';

/** The fields of the resource that holds a world's game state. Change them only through `states`. */
export type StateFields<Name extends string> = {
  readonly current: Field<Name, Uint8Array, Name, 'choice'>;
  readonly paused: Field<boolean, Uint8Array, boolean, 'bool'>;
  readonly started: Field<boolean, Uint8Array, boolean, 'bool'>;
};

/** The definition of a game's states. It is a resource, named `GameState`. */
export interface StatesType<Name extends string = string> extends ResourceType<StateFields<Name>> {
  /** The names of all its states. */
  readonly states: readonly Name[];
}

/** Names the screens or modes of a game, such as title, play and over. The game begins in the first. */
export function defineStates<const Name extends string>(names: readonly Name[]): StatesType<Name> {
  demand(Array.isArray(names), 'define game states', names, "a list of names, such as ['title', 'play']");
  const resource = defineResource('GameState', { current: choice(names), paused: bool(), started: bool() });
  return Object.freeze({ ...resource, states: Object.freeze([...names]) });
}
