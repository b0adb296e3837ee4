/** The position at which each line starts. LF, CRLF and CR each end a line. */
export function lineStarts(text: string): number[] {
  const starts = [0];
  // Two searches for one character each are several times as fast as one pattern.
  let nextLf = text.indexOf("\n");
  let nextCr = text.indexOf("\r");
  while (nextLf >= 0 || nextCr >= 0) {
    const isLoneCrFirst = nextCr >= 0 && (nextLf < 0 || nextCr + 1 < nextLf);
    const start = (isLoneCrFirst ? nextCr : nextLf) + 1;
    starts.push(start);
    if (nextLf >= 0 && nextLf < start) nextLf = text.indexOf("\n", start);
    if (nextCr >= 0 && nextCr < start) nextCr = text.indexOf("\r", start);
  }
  return starts;
}

/** The index of the last line that starts at or before `position`. */
export function lineIndexAt(starts: readonly number[], position: number): number {
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= position) low = middle;
    else high = middle - 1;
  }
  return low;
}
