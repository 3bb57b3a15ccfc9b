/** One line on standard error that rewrites itself, if that is a terminal. An empty text clears it. */
export function showProgress(activity: string): void {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return;
  // The cursor goes back to the start, so that whatever comes next writes over the line.
  stderr.write(`\r\x1b[K${activity && `${activity}…`.slice(0, (stderr.columns || 80) - 1)}\r`);
}
