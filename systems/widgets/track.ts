/** The radius of a slider's or toggle's knob, as a share of its rectangle's height. */
export const KNOB = 0.25;
/** From the end of a slider's rectangle to the end of its track, in the same measure. */
export const INSET = 0.5;
