// Scales a picture's colours with `Bulk` and with a plain loop, and times both.
import { Bulk, toFixed, U8 } from "../../npm/esm/mod.js";

// Browsers make their clocks coarse, so each sample times several runs.
const RUNS_PER_SAMPLE = 4;
const SAMPLE_COUNT = 3;
const BACKENDS = { simd: "WebAssembly is allowed here", js: "this page may not use WebAssembly" };

const canvas = document.getElementById("picture");
const slider = document.getElementById("factor");
const original = ripples(canvas.width, canvas.height);
const scaled = new ImageData(canvas.width, canvas.height);
const scaledByLoop = new Uint8ClampedArray(original.length);

function ripples(width, height) {
  const pixels = new Uint8ClampedArray(4 * width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const ripple = U8.sin(U8.wrap(3 * Math.hypot(x - width / 2, y - height / 2)));
      pixels.set([220 * x / width, 0.6 * ripple, 220 * y / height, 255], 4 * (y * width + x));
    }
  }
  return pixels;
}

function scaleByLoop(pixels, factor, out) {
  for (let i = 0; i < pixels.length; i += 4) {
    out[i] = pixels[i] * factor;
    out[i + 1] = pixels[i + 1] * factor;
    out[i + 2] = pixels[i + 2] * factor;
    out[i + 3] = pixels[i + 3];
  }
}

/** The milliseconds of one run in the fastest sample, which leaves out the engine's warm-up. */
function timeOf(work) {
  let fastest = Infinity;
  for (let sample = 0; sample < SAMPLE_COUNT; sample++) {
    const start = performance.now();
    for (let run = 0; run < RUNS_PER_SAMPLE; run++) work();
    fastest = Math.min(fastest, performance.now() - start);
  }
  return toFixed(fastest / RUNS_PER_SAMPLE, 2);
}

function update() {
  const factor = slider.valueAsNumber;
  const bulkTime = timeOf(() =>
    Bulk.scale(original, { factor: [factor, factor, factor, 1] }, scaled.data)
  );
  const loopTime = timeOf(() => scaleByLoop(original, factor, scaledByLoop));
  canvas.getContext("2d").putImageData(scaled, 0, 0);
  document.getElementById("factor-shown").textContent = toFixed(factor, 2);
  document.getElementById("times").value = `Bulk took ${bulkTime} ms and the loop ${loopTime} ms (${
    BACKENDS[Bulk.backend()]
  }).`;
}

slider.addEventListener("input", update);
update();
