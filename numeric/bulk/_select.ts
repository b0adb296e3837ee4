// Quickselect, on doubles among which is no NaN.

/** Moves the value of this rank to its place, with none greater before it and none less after. */
export function select(values: Float64Array, rank: number): void {
  let start = 0;
  let end = values.length;
  while (end - start > 1) {
    const pivot = pivotFor(values, start, end);
    const lessEnd = moveLessToFront(values, start, end, pivot);
    if (rank < lessEnd) end = lessEnd;
    else if (lessEnd > start) start = lessEnd;
    else {
      // The pivot is the least value left, so all of its equals can go at once.
      start = moveEqualToFront(values, start, end, pivot);
      if (rank < start) return;
    }
  }
}

/**
 * The median of three values drawn at random, so that no order of the input is slow. The draws
 * decide only how long it takes.
 */
function pivotFor(values: Float64Array, start: number, end: number): number {
  const draw = () => values[start + Math.floor(Math.random() * (end - start))];
  const [x, y, z] = [draw(), draw(), draw()];
  return Math.max(Math.min(x, y), Math.min(Math.max(x, y), z));
}

// Swapping every value leaves no branch for the processor to guess wrong.
function moveLessToFront(values: Float64Array, start: number, end: number, pivot: number): number {
  let front = start;
  for (let i = start; i < end; i++) {
    const value = values[i];
    values[i] = values[front];
    values[front] = value;
    front += Number(value < pivot);
  }
  return front;
}

function moveEqualToFront(values: Float64Array, start: number, end: number, pivot: number): number {
  let front = start;
  for (let i = start; i < end; i++) {
    const value = values[i];
    values[i] = values[front];
    values[front] = value;
    front += Number(value === pivot);
  }
  return front;
}
