// The bits of `Button.holders` after those of the pointers.
export const OWN_KEY = 1 << 16;
export const ENTER = 1 << 17;
export const SPACE = 1 << 18;
export const GAMEPAD = 1 << 20;
/** Set before buttons are pressed, it makes one ignore what goes down in this step. */
export const DEAF = 1 << 19;
