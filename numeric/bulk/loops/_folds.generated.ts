// Generated from scripts/kernels/ by `npm run generate`. Do not edit.

// Each kind of array has loops of its own, so that the engine can tune them to it.
import { asNumber } from "../../checks/_arguments.ts";
import type { Folds } from "./_types.ts";

/** For each element type, and last for `number[]`, a function that gives its loops. */
export const FOLDS_OVER: readonly (() => Folds)[] = [
  overUint8Array,
  overUint8ClampedArray,
  overFloat32Array,
  overFloat64Array,
  overInt16Array,
  overInt32Array,
  overInt8Array,
  overUint16Array,
  overUint32Array,
  overList,
];

function overUint8Array(): Folds {
  return {
    sum(a, start, count, { total, lost }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) total += a[i];
      return { total, lost };
    },
    dot(a, b, start, count, { total, lost }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        total += a[i] * b[i];
      }
      return { total, lost };
    },
    spread(a, centre, start, count, soFar) {
      let { total: differences, lost: differencesLost } = soFar.differences;
      let { total: squares, lost: squaresLost } = soFar.squares;
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const difference = a[i] - centre;
        const nextDifferences = differences + difference;
        differencesLost += differences - nextDifferences + difference;
        differences = nextDifferences;
        const square = difference * difference;
        const nextSquares = squares + square;
        squaresLost += squares - nextSquares + square;
        squares = nextSquares;
      }
      return {
        differences: { total: differences, lost: differencesLost },
        squares: { total: squares, lost: squaresLost },
      };
    },
    extent(a, start, count, { min, max }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const x = a[i];
        if (x < min) min = x;
        if (x > max) max = x;
      }
      return { min, max };
    },
    split(a, low, high, between, start, count, { belowLow, upToLow, kept, upToHigh }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const x = a[i];
        const isUpToLow = Number(x <= low);
        belowLow += Number(x < low);
        upToLow += isUpToLow;
        upToHigh += Number(x <= high);
        between[kept] = x;
        kept += Number(x < high) & (1 - isUpToLow);
      }
      return { belowLow, upToLow, kept, upToHigh };
    },
  };
}

function overUint8ClampedArray(): Folds {
  return {
    sum(a, start, count, { total, lost }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) total += a[i];
      return { total, lost };
    },
    dot(a, b, start, count, { total, lost }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        total += a[i] * b[i];
      }
      return { total, lost };
    },
    spread(a, centre, start, count, soFar) {
      let { total: differences, lost: differencesLost } = soFar.differences;
      let { total: squares, lost: squaresLost } = soFar.squares;
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const difference = a[i] - centre;
        const nextDifferences = differences + difference;
        differencesLost += differences - nextDifferences + difference;
        differences = nextDifferences;
        const square = difference * difference;
        const nextSquares = squares + square;
        squaresLost += squares - nextSquares + square;
        squares = nextSquares;
      }
      return {
        differences: { total: differences, lost: differencesLost },
        squares: { total: squares, lost: squaresLost },
      };
    },
    extent(a, start, count, { min, max }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const x = a[i];
        if (x < min) min = x;
        if (x > max) max = x;
      }
      return { min, max };
    },
    split(a, low, high, between, start, count, { belowLow, upToLow, kept, upToHigh }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const x = a[i];
        const isUpToLow = Number(x <= low);
        belowLow += Number(x < low);
        upToLow += isUpToLow;
        upToHigh += Number(x <= high);
        between[kept] = x;
        kept += Number(x < high) & (1 - isUpToLow);
      }
      return { belowLow, upToLow, kept, upToHigh };
    },
  };
}

function overFloat32Array(): Folds {
  return {
    sum(a, start, count, { total, lost }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const term = a[i];
        const next = total + term;
        lost += total * total >= term * term ? total - next + term : term - next + total;
        total = next;
      }
      return { total, lost };
    },
    dot(a, b, start, count, { total, lost }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const term = a[i] * b[i];
        const next = total + term;
        lost += total * total >= term * term ? total - next + term : term - next + total;
        total = next;
      }
      return { total, lost };
    },
    spread(a, centre, start, count, soFar) {
      let { total: differences, lost: differencesLost } = soFar.differences;
      let { total: squares, lost: squaresLost } = soFar.squares;
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const difference = a[i] - centre;
        const nextDifferences = differences + difference;
        differencesLost += differences - nextDifferences + difference;
        differences = nextDifferences;
        const square = difference * difference;
        const nextSquares = squares + square;
        squaresLost += squares - nextSquares + square;
        squares = nextSquares;
      }
      return {
        differences: { total: differences, lost: differencesLost },
        squares: { total: squares, lost: squaresLost },
      };
    },
    extent(a, start, count, { min, max }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const x = a[i];
        if (!(x > min)) min = Math.min(min, x);
        if (!(x < max)) max = Math.max(max, x);
      }
      return { min, max };
    },
    split(a, low, high, between, start, count, { belowLow, upToLow, kept, upToHigh }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const x = a[i];
        const isUpToLow = Number(x <= low);
        belowLow += Number(x < low);
        upToLow += isUpToLow;
        upToHigh += Number(x <= high);
        between[kept] = x;
        kept += Number(x < high) & (1 - isUpToLow);
      }
      return { belowLow, upToLow, kept, upToHigh };
    },
  };
}

function overFloat64Array(): Folds {
  return {
    sum(a, start, count, { total, lost }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const term = a[i];
        const next = total + term;
        lost += Math.abs(total) >= Math.abs(term) ? total - next + term : term - next + total;
        total = next;
      }
      return { total, lost };
    },
    dot(a, b, start, count, { total, lost }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const x = a[i];
        const xHigh = x * 134217729 - (x * 134217729 - x);
        const xLow = x - xHigh;
        const y = b[i];
        const yHigh = y * 134217729 - (y * 134217729 - y);
        const yLow = y - yHigh;
        const term = x * y;
        lost += xHigh * yHigh - term + xHigh * yLow + xLow * yHigh + xLow * yLow;
        const next = total + term;
        lost += Math.abs(total) >= Math.abs(term) ? total - next + term : term - next + total;
        total = next;
      }
      return { total, lost };
    },
    spread(a, centre, start, count, soFar) {
      let { total: differences, lost: differencesLost } = soFar.differences;
      let { total: squares, lost: squaresLost } = soFar.squares;
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const difference = a[i] - centre;
        const nextDifferences = differences + difference;
        differencesLost += differences - nextDifferences + difference;
        differences = nextDifferences;
        const square = difference * difference;
        const nextSquares = squares + square;
        squaresLost += squares - nextSquares + square;
        squares = nextSquares;
      }
      return {
        differences: { total: differences, lost: differencesLost },
        squares: { total: squares, lost: squaresLost },
      };
    },
    extent(a, start, count, { min, max }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const x = a[i];
        if (!(x > min)) min = Math.min(min, x);
        if (!(x < max)) max = Math.max(max, x);
      }
      return { min, max };
    },
    split(a, low, high, between, start, count, { belowLow, upToLow, kept, upToHigh }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const x = a[i];
        const isUpToLow = Number(x <= low);
        belowLow += Number(x < low);
        upToLow += isUpToLow;
        upToHigh += Number(x <= high);
        between[kept] = x;
        kept += Number(x < high) & (1 - isUpToLow);
      }
      return { belowLow, upToLow, kept, upToHigh };
    },
  };
}

function overInt16Array(): Folds {
  return {
    sum(a, start, count, { total, lost }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) total += a[i];
      return { total, lost };
    },
    dot(a, b, start, count, { total, lost }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        total += a[i] * b[i];
      }
      return { total, lost };
    },
    spread(a, centre, start, count, soFar) {
      let { total: differences, lost: differencesLost } = soFar.differences;
      let { total: squares, lost: squaresLost } = soFar.squares;
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const difference = a[i] - centre;
        const nextDifferences = differences + difference;
        differencesLost += differences - nextDifferences + difference;
        differences = nextDifferences;
        const square = difference * difference;
        const nextSquares = squares + square;
        squaresLost += squares - nextSquares + square;
        squares = nextSquares;
      }
      return {
        differences: { total: differences, lost: differencesLost },
        squares: { total: squares, lost: squaresLost },
      };
    },
    extent(a, start, count, { min, max }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const x = a[i];
        if (x < min) min = x;
        if (x > max) max = x;
      }
      return { min, max };
    },
    split(a, low, high, between, start, count, { belowLow, upToLow, kept, upToHigh }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const x = a[i];
        const isUpToLow = Number(x <= low);
        belowLow += Number(x < low);
        upToLow += isUpToLow;
        upToHigh += Number(x <= high);
        between[kept] = x;
        kept += Number(x < high) & (1 - isUpToLow);
      }
      return { belowLow, upToLow, kept, upToHigh };
    },
  };
}

function overInt32Array(): Folds {
  return {
    sum(a, start, count, { total, lost }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) total += a[i];
      return { total, lost };
    },
    dot(a, b, start, count, { total, lost }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const x = a[i];
        const y = b[i];
        const xLow = x & 0xffff;
        const term = x * y;
        lost += (x - xLow) * y - term + xLow * y;
        const next = total + term;
        lost += Math.abs(total) >= Math.abs(term) ? total - next + term : term - next + total;
        total = next;
      }
      return { total, lost };
    },
    spread(a, centre, start, count, soFar) {
      let { total: differences, lost: differencesLost } = soFar.differences;
      let { total: squares, lost: squaresLost } = soFar.squares;
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const difference = a[i] - centre;
        const nextDifferences = differences + difference;
        differencesLost += differences - nextDifferences + difference;
        differences = nextDifferences;
        const square = difference * difference;
        const nextSquares = squares + square;
        squaresLost += squares - nextSquares + square;
        squares = nextSquares;
      }
      return {
        differences: { total: differences, lost: differencesLost },
        squares: { total: squares, lost: squaresLost },
      };
    },
    extent(a, start, count, { min, max }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const x = a[i];
        if (x < min) min = x;
        if (x > max) max = x;
      }
      return { min, max };
    },
    split(a, low, high, between, start, count, { belowLow, upToLow, kept, upToHigh }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const x = a[i];
        const isUpToLow = Number(x <= low);
        belowLow += Number(x < low);
        upToLow += isUpToLow;
        upToHigh += Number(x <= high);
        between[kept] = x;
        kept += Number(x < high) & (1 - isUpToLow);
      }
      return { belowLow, upToLow, kept, upToHigh };
    },
  };
}

function overInt8Array(): Folds {
  return {
    sum(a, start, count, { total, lost }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) total += a[i];
      return { total, lost };
    },
    dot(a, b, start, count, { total, lost }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        total += a[i] * b[i];
      }
      return { total, lost };
    },
    spread(a, centre, start, count, soFar) {
      let { total: differences, lost: differencesLost } = soFar.differences;
      let { total: squares, lost: squaresLost } = soFar.squares;
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const difference = a[i] - centre;
        const nextDifferences = differences + difference;
        differencesLost += differences - nextDifferences + difference;
        differences = nextDifferences;
        const square = difference * difference;
        const nextSquares = squares + square;
        squaresLost += squares - nextSquares + square;
        squares = nextSquares;
      }
      return {
        differences: { total: differences, lost: differencesLost },
        squares: { total: squares, lost: squaresLost },
      };
    },
    extent(a, start, count, { min, max }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const x = a[i];
        if (x < min) min = x;
        if (x > max) max = x;
      }
      return { min, max };
    },
    split(a, low, high, between, start, count, { belowLow, upToLow, kept, upToHigh }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const x = a[i];
        const isUpToLow = Number(x <= low);
        belowLow += Number(x < low);
        upToLow += isUpToLow;
        upToHigh += Number(x <= high);
        between[kept] = x;
        kept += Number(x < high) & (1 - isUpToLow);
      }
      return { belowLow, upToLow, kept, upToHigh };
    },
  };
}

function overUint16Array(): Folds {
  return {
    sum(a, start, count, { total, lost }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) total += a[i];
      return { total, lost };
    },
    dot(a, b, start, count, { total, lost }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        total += a[i] * b[i];
      }
      return { total, lost };
    },
    spread(a, centre, start, count, soFar) {
      let { total: differences, lost: differencesLost } = soFar.differences;
      let { total: squares, lost: squaresLost } = soFar.squares;
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const difference = a[i] - centre;
        const nextDifferences = differences + difference;
        differencesLost += differences - nextDifferences + difference;
        differences = nextDifferences;
        const square = difference * difference;
        const nextSquares = squares + square;
        squaresLost += squares - nextSquares + square;
        squares = nextSquares;
      }
      return {
        differences: { total: differences, lost: differencesLost },
        squares: { total: squares, lost: squaresLost },
      };
    },
    extent(a, start, count, { min, max }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const x = a[i];
        if (x < min) min = x;
        if (x > max) max = x;
      }
      return { min, max };
    },
    split(a, low, high, between, start, count, { belowLow, upToLow, kept, upToHigh }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const x = a[i];
        const isUpToLow = Number(x <= low);
        belowLow += Number(x < low);
        upToLow += isUpToLow;
        upToHigh += Number(x <= high);
        between[kept] = x;
        kept += Number(x < high) & (1 - isUpToLow);
      }
      return { belowLow, upToLow, kept, upToHigh };
    },
  };
}

function overUint32Array(): Folds {
  return {
    sum(a, start, count, { total, lost }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) total += a[i];
      return { total, lost };
    },
    dot(a, b, start, count, { total, lost }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const x = a[i];
        const y = b[i];
        const xLow = x & 0xffff;
        const term = x * y;
        lost += (x - xLow) * y - term + xLow * y;
        const next = total + term;
        lost += Math.abs(total) >= Math.abs(term) ? total - next + term : term - next + total;
        total = next;
      }
      return { total, lost };
    },
    spread(a, centre, start, count, soFar) {
      let { total: differences, lost: differencesLost } = soFar.differences;
      let { total: squares, lost: squaresLost } = soFar.squares;
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const difference = a[i] - centre;
        const nextDifferences = differences + difference;
        differencesLost += differences - nextDifferences + difference;
        differences = nextDifferences;
        const square = difference * difference;
        const nextSquares = squares + square;
        squaresLost += squares - nextSquares + square;
        squares = nextSquares;
      }
      return {
        differences: { total: differences, lost: differencesLost },
        squares: { total: squares, lost: squaresLost },
      };
    },
    extent(a, start, count, { min, max }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const x = a[i];
        if (x < min) min = x;
        if (x > max) max = x;
      }
      return { min, max };
    },
    split(a, low, high, between, start, count, { belowLow, upToLow, kept, upToHigh }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const x = a[i];
        const isUpToLow = Number(x <= low);
        belowLow += Number(x < low);
        upToLow += isUpToLow;
        upToHigh += Number(x <= high);
        between[kept] = x;
        kept += Number(x < high) & (1 - isUpToLow);
      }
      return { belowLow, upToLow, kept, upToHigh };
    },
  };
}

function overList(): Folds {
  return {
    sum(a, start, count, { total, lost }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const term = asNumber(a[i]);
        const next = total + term;
        lost += Math.abs(total) >= Math.abs(term) ? total - next + term : term - next + total;
        total = next;
      }
      return { total, lost };
    },
    dot(a, b, start, count, { total, lost }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const x = asNumber(a[i]);
        const xHigh = x * 134217729 - (x * 134217729 - x);
        const xLow = x - xHigh;
        const y = asNumber(b[i]);
        const yHigh = y * 134217729 - (y * 134217729 - y);
        const yLow = y - yHigh;
        const term = x * y;
        lost += xHigh * yHigh - term + xHigh * yLow + xLow * yHigh + xLow * yLow;
        const next = total + term;
        lost += Math.abs(total) >= Math.abs(term) ? total - next + term : term - next + total;
        total = next;
      }
      return { total, lost };
    },
    spread(a, centre, start, count, soFar) {
      let { total: differences, lost: differencesLost } = soFar.differences;
      let { total: squares, lost: squaresLost } = soFar.squares;
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const difference = asNumber(a[i]) - centre;
        const nextDifferences = differences + difference;
        differencesLost += differences - nextDifferences + difference;
        differences = nextDifferences;
        const square = difference * difference;
        const nextSquares = squares + square;
        squaresLost += squares - nextSquares + square;
        squares = nextSquares;
      }
      return {
        differences: { total: differences, lost: differencesLost },
        squares: { total: squares, lost: squaresLost },
      };
    },
    extent(a, start, count, { min, max }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const x = asNumber(a[i]);
        if (!(x > min)) min = Math.min(min, x);
        if (!(x < max)) max = Math.max(max, x);
      }
      return { min, max };
    },
    split(a, low, high, between, start, count, { belowLow, upToLow, kept, upToHigh }) {
      for (let i = start, end = Math.min(start + count, a.length); i < end; i++) {
        const x = asNumber(a[i]);
        const isUpToLow = Number(x <= low);
        belowLow += Number(x < low);
        upToLow += isUpToLow;
        upToHigh += Number(x <= high);
        between[kept] = x;
        kept += Number(x < high) & (1 - isUpToLow);
      }
      return { belowLow, upToLow, kept, upToHigh };
    },
  };
}
