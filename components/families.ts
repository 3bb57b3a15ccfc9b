import { bool, defineComponent } from '../src/index.ts';

/** Hands its look and its being disabled down to all of its descendants. It needs `familyPlugin`. */
export const Family = defineComponent('able:Family', {
  /** They are put on its `Layer`, and are drawn with their parent's order added to their own. */
  layer: bool({ default: true }),
  /** They are drawn with their parent's `Opacity` multiplied into their own. */
  opacity: bool({ default: true }),
  /** They are disabled while their parent is. */
  disabled: bool({ default: true }),
});

/** Was disabled along with its parent, and will be enabled with it. Remove it from one that should stay disabled. */
export const DisabledByParent = defineComponent('able:DisabledByParent');
