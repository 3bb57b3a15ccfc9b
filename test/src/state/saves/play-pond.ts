/** Steps `from + 1` to `to` of one fixed game: right is held for steps 11 to 40, and every tenth step snaps. */
export function playPond(world, from, to) {
  for (let step = from + 1; step <= to; step++) {
    if (step === 11) world.input.press('ArrowRight');
    if (step === 41) world.input.release('ArrowRight');
    if (step % 10 === 0) world.input.tap('Space');
    world.step(1 / 60);
  }
}
