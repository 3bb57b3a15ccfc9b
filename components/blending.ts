import { defineComponent } from '../src/index.ts';

/** Has values in between: across it if it is a `Face`, and from one state to another with `blendStates`. */
export const Interpolatable = defineComponent('Interpolatable');
