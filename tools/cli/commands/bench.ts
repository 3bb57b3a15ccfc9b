export function addBench(): void {}
