/** Numbers from 0 to 1, the same for every contender, in no order that a processor can learn. */
export function createDice(): () => number {
  let state = 0x2545f491;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 0x1_0000_0000;
  };
}

export function total(results: Float32Array): number {
  return results.reduce((sum, value) => sum + value, 0);
}
