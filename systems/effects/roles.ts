// The bits of `list.role`. Above them is the place of a mask's span, or of an object's name.

/** Belongs to another camera. */
export const HIDDEN = 1;
/** Belongs to this camera, and so is drawn in its viewport even if it is on the HUD. */
export const OWN = 2;
export const MASK = 4;
export const OBJECT = 8;
export const PLACE_SHIFT = 4;
