// Marsaglia and Tsang's ziggurat: a falling curve is covered by a stack of layers of equal area. A
// point of a layer that is under the layer above is under the curve, so 98 draws in 100 need only
// a multiplication. The layer and the point come from separate bits, as Doornik advises.
import { drawFloat, TWO_TO_32, TWO_TO_53 } from "../_draw.ts";
import { nextWord, type Source } from "../_xoshiro.ts";
import { exp, log } from "./_portable_math.ts";

const LAYERS = 256;

interface Curve {
  heightAt(x: number): number;
  widthAt(height: number): number;
  /** Where the bottom layer's rectangle ends, and the curve's tail begins. */
  readonly tailStart: number;
  /** With `tailStart`, the one solution for which the top layer ends at the curve's peak. */
  readonly layerArea: number;
}

/** The width of each layer and the height of its floor, from the bottom up, and then the peak. */
interface Ziggurat {
  readonly widths: Float64Array;
  readonly floors: Float64Array;
}

export const NORMAL: Curve = {
  heightAt: (x) => exp(-0.5 * x * x),
  widthAt: (height) => Math.sqrt(-2 * log(height)),
  tailStart: 3.654152885361009,
  layerArea: 0.004928673233974655,
};

export const EXPONENTIAL: Curve = {
  heightAt: (x) => exp(-x),
  widthAt: (height) => -log(height),
  tailStart: 7.69711747013105,
  layerArea: 0.003949659822581557,
};

let normalZiggurat: Ziggurat | undefined;
let exponentialZiggurat: Ziggurat | undefined;

/** Normal, with mean 0 and deviation 1. */
export function drawNormal(source: Source): number {
  const ziggurat = normalZiggurat ??= buildZiggurat(NORMAL);
  for (;;) {
    const word = nextWord(source);
    const layer = word & (LAYERS - 1);
    // The signed shift gives the sign with no branch, and the half makes both sides alike.
    const signedFraction = ((word >> 11) * TWO_TO_32 + nextWord(source) + 0.5) * (2 / TWO_TO_53);
    const x = signedFraction * ziggurat.widths[layer];
    if (Math.abs(x) < ziggurat.widths[layer + 1]) return x;
    if (layer === 0) return Math.sign(x) * drawNormalTail(source);
    if (drawHeight(source, ziggurat, layer) < NORMAL.heightAt(x)) return x;
  }
}

/** Exponential, with rate 1. */
export function drawExponential(source: Source): number {
  const ziggurat = exponentialZiggurat ??= buildZiggurat(EXPONENTIAL);
  // The tail has the shape of the whole, so a draw there starts again from further out.
  let start = 0;
  for (;;) {
    const word = nextWord(source);
    const layer = word & (LAYERS - 1);
    const fraction = ((word >>> 11) * TWO_TO_32 + nextWord(source)) / TWO_TO_53;
    const x = fraction * ziggurat.widths[layer];
    if (x < ziggurat.widths[layer + 1]) return start + x;
    if (layer === 0) start += EXPONENTIAL.tailStart;
    else if (drawHeight(source, ziggurat, layer) < EXPONENTIAL.heightAt(x)) return start + x;
  }
}

// Marsaglia's method: an exponential tail, thinned to the normal one.
function drawNormalTail(source: Source): number {
  for (;;) {
    const beyond = drawExponential(source) / NORMAL.tailStart;
    if (2 * drawExponential(source) > beyond * beyond) return NORMAL.tailStart + beyond;
  }
}

function drawHeight(source: Source, { floors }: Ziggurat, layer: number): number {
  return floors[layer] + drawFloat(source) * (floors[layer + 1] - floors[layer]);
}

export function buildZiggurat({ heightAt, widthAt, tailStart, layerArea }: Curve): Ziggurat {
  const widths = new Float64Array(LAYERS + 1);
  const floors = new Float64Array(LAYERS + 1);
  widths[1] = tailStart;
  floors[1] = heightAt(tailStart);
  // The bottom layer is wider than its rectangle by the area of the tail.
  widths[0] = layerArea / floors[1];
  for (let layer = 2; layer < LAYERS; layer++) {
    floors[layer] = floors[layer - 1] + layerArea / widths[layer - 1];
    widths[layer] = widthAt(floors[layer]);
  }
  floors[LAYERS] = 1;
  return { widths, floors };
}
