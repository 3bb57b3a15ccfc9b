export { defineStates, type StatesType } from '../src/game-states/define-states.ts';
export { states, type States } from '../src/game-states/states.ts';
