// The package by URL in both forms: the tree of modules, and the single minified file.
import { Bulk, toNumber, U8 } from "../npm/esm/mod.js";
import "../npm/esm/numeric/number/register_globals.js";
import { Num } from "../npm/plumbline.min.js";

const element = (id) => document.getElementById(id);
const { width, height } = element("picture");
const context = element("picture").getContext("2d");

const original = new ImageData(width, height);
for (let y = 0; y < height; y++) {
  for (let x = 0; x < width; x++) {
    const ripple = U8.sin(U8.wrap(4 * Math.hypot(x - width / 2, y - height / 2)));
    const pixel = [U8.from(255 * x / width), U8.mul(ripple, 0.7), U8.from(255 * y / height), 255];
    original.data.set(pixel, 4 * (y * width + x));
  }
}
const opaque = original.data.map((_, i) => i % 4 === 3 ? 255 : 0);
const shown = new ImageData(width, height);

function draw() {
  const amount = toNumber(element("brightness").value);
  Bulk.add(original.data, amount, shown.data);
  // Darkening lowers the alpha channel too, so put it back.
  Bulk.max(shown.data, opaque, shown.data);
  context.putImageData(shown, 0, 0);
  element("amount").value = amount;
}

element("brightness").addEventListener("input", draw);
draw();
element("backend").value = Bulk.backend();
element("tree").value = U8.add(250, 10);
element("bundle").value = Num.round(1.005, 2);
element("globals").value = Number.isOdd(7);
