// Generated from scripts/kernels/ by `npm run generate`. Do not edit.

// An engine tunes a loop to the types of array that it has seen, and is several times slower
// once it has seen many. So each pair of types has loops of its own. With "| 0" it counts
// in 32 bits, which is faster still; _run.ts keeps the lengths below 2 ** 31.
import type { Loops } from "./_types.ts";

/** For each type of input, a function that gives its loops for each type of output. */
export const LOOPS_FROM: readonly (() => Loops[])[] = [
  fromUint8Array,
  fromUint8ClampedArray,
  fromFloat32Array,
  fromFloat64Array,
  fromInt16Array,
  fromInt32Array,
  fromInt8Array,
  fromUint16Array,
  fromUint32Array,
];

function fromUint8Array(): Loops[] {
  return [
    // To Uint8Array
    {
      add({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] + b[i];
          out[i] = x < 0 ? 0 : x > 255 ? 255 : x;
        }
      },
      sub({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] - b[i];
          out[i] = x < 0 ? 0 : x > 255 ? 255 : x;
        }
      },
      mul({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * b[i];
          out[i] = x < 0 ? 0 : x > 255 ? 255 : x;
        }
      },
      min({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.min(a[i], b[i]);
          out[i] = x;
        }
      },
      max({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.max(a[i], b[i]);
          out[i] = x;
        }
      },
      absDiff({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.abs(a[i] - b[i]);
          out[i] = x < 0 ? 0 : x > 255 ? 255 : x;
        }
      },
      addNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] + wholeP;
            out[i] = x < 0 ? 0 : x > 255 ? 255 : x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] + p;
            out[i] = x < 0 ? 0 : x > 255 ? 255 : x;
          }
        }
      },
      subNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] - wholeP;
            out[i] = x < 0 ? 0 : x > 255 ? 255 : x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] - p;
            out[i] = x < 0 ? 0 : x > 255 ? 255 : x;
          }
        }
      },
      mulNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] * wholeP;
            out[i] = x < 0 ? 0 : x > 255 ? 255 : x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] * p;
            out[i] = x < 0 ? 0 : x > 255 ? 255 : x;
          }
        }
      },
      minNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(a[i], wholeP);
            out[i] = x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(a[i], p);
            out[i] = x;
          }
        }
      },
      maxNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.max(a[i], wholeP);
            out[i] = x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.max(a[i], p);
            out[i] = x;
          }
        }
      },
      absDiffNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.abs(a[i] - wholeP);
            out[i] = x < 0 ? 0 : x > 255 ? 255 : x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.abs(a[i] - p);
            out[i] = x < 0 ? 0 : x > 255 ? 255 : x;
          }
        }
      },
      clamp({ a, out, p, q }) {
        if (p === (p | 0) && q === (q | 0)) {
          const wholeP = p | 0;
          const wholeQ = q | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(Math.max(a[i], wholeP), wholeQ);
            out[i] = x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(Math.max(a[i], p), q);
            out[i] = x;
          }
        }
      },
      mix({ a, b, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + b[i] * q;
          out[i] = x < 0 ? 0 : x > 255 ? 255 : x + 6755399441055744 - 6755399441055744;
        }
      },
      scaleByPattern({ a, out, pattern }) {
        const { factors, offsets } = pattern!;
        for (let i = 0, j = 0, period = factors.length, length = out.length | 0; i < length; i++) {
          const x = a[i] * factors[j] + offsets[j];
          out[i] = x < 0 ? 0 : x > 255 ? 255 : x + 6755399441055744 - 6755399441055744;
          if (++j === period) j = 0;
        }
      },
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0 ? 0 : x > 255 ? 255 : x + 6755399441055744 - 6755399441055744;
        }
      },
    },
    // To Uint8ClampedArray
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
        }
      },
    },
    // To Float32Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
          if (!(Math.abs(x) <= 3.4028234663852886e+38)) {
            out[i] = Math.sign(x) * 3.4028234663852886e+38 || 0;
          }
        }
      },
    },
    // To Float64Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
          if (!(Math.abs(x) <= 1.7976931348623157e+308)) {
            out[i] = Math.sign(x) * 1.7976931348623157e+308 || 0;
          }
        }
      },
    },
    // To Int16Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -32768
            ? -32768
            : x > 32767
            ? 32767
            : x + 6755399441055744 - 6755399441055744;
        }
      },
    },
    // To Int32Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -2147483648
            ? -2147483648
            : x > 2147483647
            ? 2147483647
            : x + 6755399441055744 - 6755399441055744;
        }
      },
    },
    // To Int8Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -128 ? -128 : x > 127 ? 127 : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < -128 ? -128 : x > 127 ? 127 : x;
        }
      },
    },
    // To Uint16Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x + 6755399441055744 - 6755399441055744;
        }
      },
    },
    // To Uint32Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0
            ? 0
            : x > 4294967295
            ? 4294967295
            : x + 6755399441055744 - 6755399441055744;
        }
      },
    },
  ];
}

function fromUint8ClampedArray(): Loops[] {
  return [
    // To Uint8Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0 ? 0 : x > 255 ? 255 : x + 6755399441055744 - 6755399441055744;
        }
      },
    },
    // To Uint8ClampedArray
    {
      add({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] + b[i];
          out[i] = x;
        }
      },
      sub({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] - b[i];
          out[i] = x;
        }
      },
      mul({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * b[i];
          out[i] = x;
        }
      },
      min({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.min(a[i], b[i]);
          out[i] = x;
        }
      },
      max({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.max(a[i], b[i]);
          out[i] = x;
        }
      },
      absDiff({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.abs(a[i] - b[i]);
          out[i] = x;
        }
      },
      addNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] + wholeP;
            out[i] = x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] + p;
            out[i] = Math.trunc(x);
          }
        }
      },
      subNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] - wholeP;
            out[i] = x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] - p;
            out[i] = Math.trunc(x);
          }
        }
      },
      mulNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] * wholeP;
            out[i] = x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] * p;
            out[i] = Math.trunc(x);
          }
        }
      },
      minNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(a[i], wholeP);
            out[i] = x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(a[i], p);
            out[i] = x;
          }
        }
      },
      maxNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.max(a[i], wholeP);
            out[i] = x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.max(a[i], p);
            out[i] = x;
          }
        }
      },
      absDiffNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.abs(a[i] - wholeP);
            out[i] = x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.abs(a[i] - p);
            out[i] = Math.trunc(x);
          }
        }
      },
      clamp({ a, out, p, q }) {
        if (p === (p | 0) && q === (q | 0)) {
          const wholeP = p | 0;
          const wholeQ = q | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(Math.max(a[i], wholeP), wholeQ);
            out[i] = x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(Math.max(a[i], p), q);
            out[i] = x;
          }
        }
      },
      mix({ a, b, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + b[i] * q;
          out[i] = x;
        }
      },
      scaleByPattern({ a, out, pattern }) {
        const { factors, offsets } = pattern!;
        for (let i = 0, j = 0, period = factors.length, length = out.length | 0; i < length; i++) {
          const x = a[i] * factors[j] + offsets[j];
          out[i] = x;
          if (++j === period) j = 0;
        }
      },
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
        }
      },
    },
    // To Float32Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
          if (!(Math.abs(x) <= 3.4028234663852886e+38)) {
            out[i] = Math.sign(x) * 3.4028234663852886e+38 || 0;
          }
        }
      },
    },
    // To Float64Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
          if (!(Math.abs(x) <= 1.7976931348623157e+308)) {
            out[i] = Math.sign(x) * 1.7976931348623157e+308 || 0;
          }
        }
      },
    },
    // To Int16Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -32768
            ? -32768
            : x > 32767
            ? 32767
            : x + 6755399441055744 - 6755399441055744;
        }
      },
    },
    // To Int32Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -2147483648
            ? -2147483648
            : x > 2147483647
            ? 2147483647
            : x + 6755399441055744 - 6755399441055744;
        }
      },
    },
    // To Int8Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -128 ? -128 : x > 127 ? 127 : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < -128 ? -128 : x > 127 ? 127 : x;
        }
      },
    },
    // To Uint16Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x + 6755399441055744 - 6755399441055744;
        }
      },
    },
    // To Uint32Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0
            ? 0
            : x > 4294967295
            ? 4294967295
            : x + 6755399441055744 - 6755399441055744;
        }
      },
    },
  ];
}

function fromFloat32Array(): Loops[] {
  return [
    // To Uint8Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0 ? 0 : x > 255 ? 255 : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < 0 ? 0 : x > 255 ? 255 : x;
        }
      },
    },
    // To Uint8ClampedArray
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = Math.trunc(x);
        }
      },
    },
    // To Float32Array
    {
      add({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] + b[i];
          out[i] = x;
          if (!(Math.abs(x) <= 3.4028234663852886e+38)) {
            out[i] = Math.sign(x) * 3.4028234663852886e+38 || 0;
          }
        }
      },
      sub({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] - b[i];
          out[i] = x;
          if (!(Math.abs(x) <= 3.4028234663852886e+38)) {
            out[i] = Math.sign(x) * 3.4028234663852886e+38 || 0;
          }
        }
      },
      mul({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * b[i];
          out[i] = x;
          if (!(Math.abs(x) <= 3.4028234663852886e+38)) {
            out[i] = Math.sign(x) * 3.4028234663852886e+38 || 0;
          }
        }
      },
      min({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.min(a[i], b[i]);
          out[i] = x;
          if (!(Math.abs(x) <= 3.4028234663852886e+38)) {
            out[i] = Math.sign(x) * 3.4028234663852886e+38 || 0;
          }
        }
      },
      max({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.max(a[i], b[i]);
          out[i] = x;
          if (!(Math.abs(x) <= 3.4028234663852886e+38)) {
            out[i] = Math.sign(x) * 3.4028234663852886e+38 || 0;
          }
        }
      },
      absDiff({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.abs(a[i] - b[i]);
          out[i] = x;
          if (!(Math.abs(x) <= 3.4028234663852886e+38)) {
            out[i] = Math.sign(x) * 3.4028234663852886e+38 || 0;
          }
        }
      },
      addNumber({ a, out, p }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] + p;
          out[i] = x;
          if (!(Math.abs(x) <= 3.4028234663852886e+38)) {
            out[i] = Math.sign(x) * 3.4028234663852886e+38 || 0;
          }
        }
      },
      subNumber({ a, out, p }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] - p;
          out[i] = x;
          if (!(Math.abs(x) <= 3.4028234663852886e+38)) {
            out[i] = Math.sign(x) * 3.4028234663852886e+38 || 0;
          }
        }
      },
      mulNumber({ a, out, p }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p;
          out[i] = x;
          if (!(Math.abs(x) <= 3.4028234663852886e+38)) {
            out[i] = Math.sign(x) * 3.4028234663852886e+38 || 0;
          }
        }
      },
      minNumber({ a, out, p }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.min(a[i], p);
          out[i] = x;
          if (!(Math.abs(x) <= 3.4028234663852886e+38)) {
            out[i] = Math.sign(x) * 3.4028234663852886e+38 || 0;
          }
        }
      },
      maxNumber({ a, out, p }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.max(a[i], p);
          out[i] = x;
          if (!(Math.abs(x) <= 3.4028234663852886e+38)) {
            out[i] = Math.sign(x) * 3.4028234663852886e+38 || 0;
          }
        }
      },
      absDiffNumber({ a, out, p }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.abs(a[i] - p);
          out[i] = x;
          if (!(Math.abs(x) <= 3.4028234663852886e+38)) {
            out[i] = Math.sign(x) * 3.4028234663852886e+38 || 0;
          }
        }
      },
      clamp({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.min(Math.max(Number.isNaN(a[i]) ? 0 : a[i], p), q);
          out[i] = x;
          if (!(Math.abs(x) <= 3.4028234663852886e+38)) {
            out[i] = Math.sign(x) * 3.4028234663852886e+38 || 0;
          }
        }
      },
      mix({ a, b, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + b[i] * q;
          out[i] = x;
          if (!(Math.abs(x) <= 3.4028234663852886e+38)) {
            out[i] = Math.sign(x) * 3.4028234663852886e+38 || 0;
          }
        }
      },
      scaleByPattern({ a, out, pattern }) {
        const { factors, offsets } = pattern!;
        for (let i = 0, j = 0, period = factors.length, length = out.length | 0; i < length; i++) {
          const x = a[i] * factors[j] + offsets[j];
          out[i] = x;
          if (!(Math.abs(x) <= 3.4028234663852886e+38)) {
            out[i] = Math.sign(x) * 3.4028234663852886e+38 || 0;
          }
          if (++j === period) j = 0;
        }
      },
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
          if (!(Math.abs(x) <= 3.4028234663852886e+38)) {
            out[i] = Math.sign(x) * 3.4028234663852886e+38 || 0;
          }
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x;
          if (!(Math.abs(x) <= 3.4028234663852886e+38)) {
            out[i] = Math.sign(x) * 3.4028234663852886e+38 || 0;
          }
        }
      },
    },
    // To Float64Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
          if (!(Math.abs(x) <= 1.7976931348623157e+308)) {
            out[i] = Math.sign(x) * 1.7976931348623157e+308 || 0;
          }
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x;
          if (!(Math.abs(x) <= 1.7976931348623157e+308)) {
            out[i] = Math.sign(x) * 1.7976931348623157e+308 || 0;
          }
        }
      },
    },
    // To Int16Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -32768
            ? -32768
            : x > 32767
            ? 32767
            : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < -32768 ? -32768 : x > 32767 ? 32767 : x;
        }
      },
    },
    // To Int32Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -2147483648
            ? -2147483648
            : x > 2147483647
            ? 2147483647
            : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < -2147483648 ? -2147483648 : x > 2147483647 ? 2147483647 : x;
        }
      },
    },
    // To Int8Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -128 ? -128 : x > 127 ? 127 : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < -128 ? -128 : x > 127 ? 127 : x;
        }
      },
    },
    // To Uint16Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x;
        }
      },
    },
    // To Uint32Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0
            ? 0
            : x > 4294967295
            ? 4294967295
            : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < 0 ? 0 : x > 4294967295 ? 4294967295 : x;
        }
      },
    },
  ];
}

function fromFloat64Array(): Loops[] {
  return [
    // To Uint8Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0 ? 0 : x > 255 ? 255 : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < 0 ? 0 : x > 255 ? 255 : x;
        }
      },
    },
    // To Uint8ClampedArray
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = Math.trunc(x);
        }
      },
    },
    // To Float32Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
          if (!(Math.abs(x) <= 3.4028234663852886e+38)) {
            out[i] = Math.sign(x) * 3.4028234663852886e+38 || 0;
          }
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x;
          if (!(Math.abs(x) <= 3.4028234663852886e+38)) {
            out[i] = Math.sign(x) * 3.4028234663852886e+38 || 0;
          }
        }
      },
    },
    // To Float64Array
    {
      add({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] + b[i];
          out[i] = x;
          if (!(Math.abs(x) <= 1.7976931348623157e+308)) {
            out[i] = Math.sign(x) * 1.7976931348623157e+308 || 0;
          }
        }
      },
      sub({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] - b[i];
          out[i] = x;
          if (!(Math.abs(x) <= 1.7976931348623157e+308)) {
            out[i] = Math.sign(x) * 1.7976931348623157e+308 || 0;
          }
        }
      },
      mul({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * b[i];
          out[i] = x;
          if (!(Math.abs(x) <= 1.7976931348623157e+308)) {
            out[i] = Math.sign(x) * 1.7976931348623157e+308 || 0;
          }
        }
      },
      min({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.min(a[i], b[i]);
          out[i] = x;
          if (!(Math.abs(x) <= 1.7976931348623157e+308)) {
            out[i] = Math.sign(x) * 1.7976931348623157e+308 || 0;
          }
        }
      },
      max({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.max(a[i], b[i]);
          out[i] = x;
          if (!(Math.abs(x) <= 1.7976931348623157e+308)) {
            out[i] = Math.sign(x) * 1.7976931348623157e+308 || 0;
          }
        }
      },
      absDiff({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.abs(a[i] - b[i]);
          out[i] = x;
          if (!(Math.abs(x) <= 1.7976931348623157e+308)) {
            out[i] = Math.sign(x) * 1.7976931348623157e+308 || 0;
          }
        }
      },
      addNumber({ a, out, p }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] + p;
          out[i] = x;
          if (!(Math.abs(x) <= 1.7976931348623157e+308)) {
            out[i] = Math.sign(x) * 1.7976931348623157e+308 || 0;
          }
        }
      },
      subNumber({ a, out, p }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] - p;
          out[i] = x;
          if (!(Math.abs(x) <= 1.7976931348623157e+308)) {
            out[i] = Math.sign(x) * 1.7976931348623157e+308 || 0;
          }
        }
      },
      mulNumber({ a, out, p }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p;
          out[i] = x;
          if (!(Math.abs(x) <= 1.7976931348623157e+308)) {
            out[i] = Math.sign(x) * 1.7976931348623157e+308 || 0;
          }
        }
      },
      minNumber({ a, out, p }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.min(a[i], p);
          out[i] = x;
          if (!(Math.abs(x) <= 1.7976931348623157e+308)) {
            out[i] = Math.sign(x) * 1.7976931348623157e+308 || 0;
          }
        }
      },
      maxNumber({ a, out, p }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.max(a[i], p);
          out[i] = x;
          if (!(Math.abs(x) <= 1.7976931348623157e+308)) {
            out[i] = Math.sign(x) * 1.7976931348623157e+308 || 0;
          }
        }
      },
      absDiffNumber({ a, out, p }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.abs(a[i] - p);
          out[i] = x;
          if (!(Math.abs(x) <= 1.7976931348623157e+308)) {
            out[i] = Math.sign(x) * 1.7976931348623157e+308 || 0;
          }
        }
      },
      clamp({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.min(Math.max(Number.isNaN(a[i]) ? 0 : a[i], p), q);
          out[i] = x;
          if (!(Math.abs(x) <= 1.7976931348623157e+308)) {
            out[i] = Math.sign(x) * 1.7976931348623157e+308 || 0;
          }
        }
      },
      mix({ a, b, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + b[i] * q;
          out[i] = x;
          if (!(Math.abs(x) <= 1.7976931348623157e+308)) {
            out[i] = Math.sign(x) * 1.7976931348623157e+308 || 0;
          }
        }
      },
      scaleByPattern({ a, out, pattern }) {
        const { factors, offsets } = pattern!;
        for (let i = 0, j = 0, period = factors.length, length = out.length | 0; i < length; i++) {
          const x = a[i] * factors[j] + offsets[j];
          out[i] = x;
          if (!(Math.abs(x) <= 1.7976931348623157e+308)) {
            out[i] = Math.sign(x) * 1.7976931348623157e+308 || 0;
          }
          if (++j === period) j = 0;
        }
      },
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
          if (!(Math.abs(x) <= 1.7976931348623157e+308)) {
            out[i] = Math.sign(x) * 1.7976931348623157e+308 || 0;
          }
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x;
          if (!(Math.abs(x) <= 1.7976931348623157e+308)) {
            out[i] = Math.sign(x) * 1.7976931348623157e+308 || 0;
          }
        }
      },
    },
    // To Int16Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -32768
            ? -32768
            : x > 32767
            ? 32767
            : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < -32768 ? -32768 : x > 32767 ? 32767 : x;
        }
      },
    },
    // To Int32Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -2147483648
            ? -2147483648
            : x > 2147483647
            ? 2147483647
            : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < -2147483648 ? -2147483648 : x > 2147483647 ? 2147483647 : x;
        }
      },
    },
    // To Int8Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -128 ? -128 : x > 127 ? 127 : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < -128 ? -128 : x > 127 ? 127 : x;
        }
      },
    },
    // To Uint16Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x;
        }
      },
    },
    // To Uint32Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0
            ? 0
            : x > 4294967295
            ? 4294967295
            : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < 0 ? 0 : x > 4294967295 ? 4294967295 : x;
        }
      },
    },
  ];
}

function fromInt16Array(): Loops[] {
  return [
    // To Uint8Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0 ? 0 : x > 255 ? 255 : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < 0 ? 0 : x > 255 ? 255 : x;
        }
      },
    },
    // To Uint8ClampedArray
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x;
        }
      },
    },
    // To Float32Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
          if (!(Math.abs(x) <= 3.4028234663852886e+38)) {
            out[i] = Math.sign(x) * 3.4028234663852886e+38 || 0;
          }
        }
      },
    },
    // To Float64Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
          if (!(Math.abs(x) <= 1.7976931348623157e+308)) {
            out[i] = Math.sign(x) * 1.7976931348623157e+308 || 0;
          }
        }
      },
    },
    // To Int16Array
    {
      add({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] + b[i];
          out[i] = x < -32768 ? -32768 : x > 32767 ? 32767 : x;
        }
      },
      sub({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] - b[i];
          out[i] = x < -32768 ? -32768 : x > 32767 ? 32767 : x;
        }
      },
      mul({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * b[i];
          out[i] = x < -32768 ? -32768 : x > 32767 ? 32767 : x;
        }
      },
      min({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.min(a[i], b[i]);
          out[i] = x;
        }
      },
      max({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.max(a[i], b[i]);
          out[i] = x;
        }
      },
      absDiff({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.abs(a[i] - b[i]);
          out[i] = x < -32768 ? -32768 : x > 32767 ? 32767 : x;
        }
      },
      addNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] + wholeP;
            out[i] = x < -32768 ? -32768 : x > 32767 ? 32767 : x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] + p;
            out[i] = x < -32768 ? -32768 : x > 32767 ? 32767 : x;
          }
        }
      },
      subNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] - wholeP;
            out[i] = x < -32768 ? -32768 : x > 32767 ? 32767 : x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] - p;
            out[i] = x < -32768 ? -32768 : x > 32767 ? 32767 : x;
          }
        }
      },
      mulNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] * wholeP;
            out[i] = x < -32768 ? -32768 : x > 32767 ? 32767 : x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] * p;
            out[i] = x < -32768 ? -32768 : x > 32767 ? 32767 : x;
          }
        }
      },
      minNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(a[i], wholeP);
            out[i] = x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(a[i], p);
            out[i] = x;
          }
        }
      },
      maxNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.max(a[i], wholeP);
            out[i] = x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.max(a[i], p);
            out[i] = x;
          }
        }
      },
      absDiffNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.abs(a[i] - wholeP);
            out[i] = x < -32768 ? -32768 : x > 32767 ? 32767 : x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.abs(a[i] - p);
            out[i] = x < -32768 ? -32768 : x > 32767 ? 32767 : x;
          }
        }
      },
      clamp({ a, out, p, q }) {
        if (p === (p | 0) && q === (q | 0)) {
          const wholeP = p | 0;
          const wholeQ = q | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(Math.max(a[i], wholeP), wholeQ);
            out[i] = x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(Math.max(a[i], p), q);
            out[i] = x;
          }
        }
      },
      mix({ a, b, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + b[i] * q;
          out[i] = x < -32768
            ? -32768
            : x > 32767
            ? 32767
            : x + 6755399441055744 - 6755399441055744;
        }
      },
      scaleByPattern({ a, out, pattern }) {
        const { factors, offsets } = pattern!;
        for (let i = 0, j = 0, period = factors.length, length = out.length | 0; i < length; i++) {
          const x = a[i] * factors[j] + offsets[j];
          out[i] = x < -32768
            ? -32768
            : x > 32767
            ? 32767
            : x + 6755399441055744 - 6755399441055744;
          if (++j === period) j = 0;
        }
      },
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -32768
            ? -32768
            : x > 32767
            ? 32767
            : x + 6755399441055744 - 6755399441055744;
        }
      },
    },
    // To Int32Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -2147483648
            ? -2147483648
            : x > 2147483647
            ? 2147483647
            : x + 6755399441055744 - 6755399441055744;
        }
      },
    },
    // To Int8Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -128 ? -128 : x > 127 ? 127 : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < -128 ? -128 : x > 127 ? 127 : x;
        }
      },
    },
    // To Uint16Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x;
        }
      },
    },
    // To Uint32Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0
            ? 0
            : x > 4294967295
            ? 4294967295
            : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < 0 ? 0 : x > 4294967295 ? 4294967295 : x;
        }
      },
    },
  ];
}

function fromInt32Array(): Loops[] {
  return [
    // To Uint8Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0 ? 0 : x > 255 ? 255 : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < 0 ? 0 : x > 255 ? 255 : x;
        }
      },
    },
    // To Uint8ClampedArray
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x;
        }
      },
    },
    // To Float32Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
          if (!(Math.abs(x) <= 3.4028234663852886e+38)) {
            out[i] = Math.sign(x) * 3.4028234663852886e+38 || 0;
          }
        }
      },
    },
    // To Float64Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
          if (!(Math.abs(x) <= 1.7976931348623157e+308)) {
            out[i] = Math.sign(x) * 1.7976931348623157e+308 || 0;
          }
        }
      },
    },
    // To Int16Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -32768
            ? -32768
            : x > 32767
            ? 32767
            : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < -32768 ? -32768 : x > 32767 ? 32767 : x;
        }
      },
    },
    // To Int32Array
    {
      add({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] + b[i];
          out[i] = x < -2147483648 ? -2147483648 : x > 2147483647 ? 2147483647 : x;
        }
      },
      sub({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] - b[i];
          out[i] = x < -2147483648 ? -2147483648 : x > 2147483647 ? 2147483647 : x;
        }
      },
      mul({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * b[i];
          out[i] = x < -2147483648 ? -2147483648 : x > 2147483647 ? 2147483647 : x;
        }
      },
      min({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.min(a[i], b[i]);
          out[i] = x;
        }
      },
      max({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.max(a[i], b[i]);
          out[i] = x;
        }
      },
      absDiff({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.abs(a[i] - b[i]);
          out[i] = x < -2147483648 ? -2147483648 : x > 2147483647 ? 2147483647 : x;
        }
      },
      addNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] + wholeP;
            out[i] = x < -2147483648 ? -2147483648 : x > 2147483647 ? 2147483647 : x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] + p;
            out[i] = x < -2147483648 ? -2147483648 : x > 2147483647 ? 2147483647 : x;
          }
        }
      },
      subNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] - wholeP;
            out[i] = x < -2147483648 ? -2147483648 : x > 2147483647 ? 2147483647 : x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] - p;
            out[i] = x < -2147483648 ? -2147483648 : x > 2147483647 ? 2147483647 : x;
          }
        }
      },
      mulNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] * wholeP;
            out[i] = x < -2147483648 ? -2147483648 : x > 2147483647 ? 2147483647 : x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] * p;
            out[i] = x < -2147483648 ? -2147483648 : x > 2147483647 ? 2147483647 : x;
          }
        }
      },
      minNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(a[i], wholeP);
            out[i] = x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(a[i], p);
            out[i] = x;
          }
        }
      },
      maxNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.max(a[i], wholeP);
            out[i] = x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.max(a[i], p);
            out[i] = x;
          }
        }
      },
      absDiffNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.abs(a[i] - wholeP);
            out[i] = x < -2147483648 ? -2147483648 : x > 2147483647 ? 2147483647 : x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.abs(a[i] - p);
            out[i] = x < -2147483648 ? -2147483648 : x > 2147483647 ? 2147483647 : x;
          }
        }
      },
      clamp({ a, out, p, q }) {
        if (p === (p | 0) && q === (q | 0)) {
          const wholeP = p | 0;
          const wholeQ = q | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(Math.max(a[i], wholeP), wholeQ);
            out[i] = x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(Math.max(a[i], p), q);
            out[i] = x;
          }
        }
      },
      mix({ a, b, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + b[i] * q;
          out[i] = x < -2147483648
            ? -2147483648
            : x > 2147483647
            ? 2147483647
            : x + 6755399441055744 - 6755399441055744;
        }
      },
      scaleByPattern({ a, out, pattern }) {
        const { factors, offsets } = pattern!;
        for (let i = 0, j = 0, period = factors.length, length = out.length | 0; i < length; i++) {
          const x = a[i] * factors[j] + offsets[j];
          out[i] = x < -2147483648
            ? -2147483648
            : x > 2147483647
            ? 2147483647
            : x + 6755399441055744 - 6755399441055744;
          if (++j === period) j = 0;
        }
      },
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -2147483648
            ? -2147483648
            : x > 2147483647
            ? 2147483647
            : x + 6755399441055744 - 6755399441055744;
        }
      },
    },
    // To Int8Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -128 ? -128 : x > 127 ? 127 : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < -128 ? -128 : x > 127 ? 127 : x;
        }
      },
    },
    // To Uint16Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x;
        }
      },
    },
    // To Uint32Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0
            ? 0
            : x > 4294967295
            ? 4294967295
            : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < 0 ? 0 : x > 4294967295 ? 4294967295 : x;
        }
      },
    },
  ];
}

function fromInt8Array(): Loops[] {
  return [
    // To Uint8Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0 ? 0 : x > 255 ? 255 : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < 0 ? 0 : x > 255 ? 255 : x;
        }
      },
    },
    // To Uint8ClampedArray
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x;
        }
      },
    },
    // To Float32Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
          if (!(Math.abs(x) <= 3.4028234663852886e+38)) {
            out[i] = Math.sign(x) * 3.4028234663852886e+38 || 0;
          }
        }
      },
    },
    // To Float64Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
          if (!(Math.abs(x) <= 1.7976931348623157e+308)) {
            out[i] = Math.sign(x) * 1.7976931348623157e+308 || 0;
          }
        }
      },
    },
    // To Int16Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -32768
            ? -32768
            : x > 32767
            ? 32767
            : x + 6755399441055744 - 6755399441055744;
        }
      },
    },
    // To Int32Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -2147483648
            ? -2147483648
            : x > 2147483647
            ? 2147483647
            : x + 6755399441055744 - 6755399441055744;
        }
      },
    },
    // To Int8Array
    {
      add({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] + b[i];
          out[i] = x < -128 ? -128 : x > 127 ? 127 : x;
        }
      },
      sub({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] - b[i];
          out[i] = x < -128 ? -128 : x > 127 ? 127 : x;
        }
      },
      mul({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * b[i];
          out[i] = x < -128 ? -128 : x > 127 ? 127 : x;
        }
      },
      min({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.min(a[i], b[i]);
          out[i] = x;
        }
      },
      max({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.max(a[i], b[i]);
          out[i] = x;
        }
      },
      absDiff({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.abs(a[i] - b[i]);
          out[i] = x < -128 ? -128 : x > 127 ? 127 : x;
        }
      },
      addNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] + wholeP;
            out[i] = x < -128 ? -128 : x > 127 ? 127 : x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] + p;
            out[i] = x < -128 ? -128 : x > 127 ? 127 : x;
          }
        }
      },
      subNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] - wholeP;
            out[i] = x < -128 ? -128 : x > 127 ? 127 : x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] - p;
            out[i] = x < -128 ? -128 : x > 127 ? 127 : x;
          }
        }
      },
      mulNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] * wholeP;
            out[i] = x < -128 ? -128 : x > 127 ? 127 : x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] * p;
            out[i] = x < -128 ? -128 : x > 127 ? 127 : x;
          }
        }
      },
      minNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(a[i], wholeP);
            out[i] = x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(a[i], p);
            out[i] = x;
          }
        }
      },
      maxNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.max(a[i], wholeP);
            out[i] = x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.max(a[i], p);
            out[i] = x;
          }
        }
      },
      absDiffNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.abs(a[i] - wholeP);
            out[i] = x < -128 ? -128 : x > 127 ? 127 : x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.abs(a[i] - p);
            out[i] = x < -128 ? -128 : x > 127 ? 127 : x;
          }
        }
      },
      clamp({ a, out, p, q }) {
        if (p === (p | 0) && q === (q | 0)) {
          const wholeP = p | 0;
          const wholeQ = q | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(Math.max(a[i], wholeP), wholeQ);
            out[i] = x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(Math.max(a[i], p), q);
            out[i] = x;
          }
        }
      },
      mix({ a, b, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + b[i] * q;
          out[i] = x < -128 ? -128 : x > 127 ? 127 : x + 6755399441055744 - 6755399441055744;
        }
      },
      scaleByPattern({ a, out, pattern }) {
        const { factors, offsets } = pattern!;
        for (let i = 0, j = 0, period = factors.length, length = out.length | 0; i < length; i++) {
          const x = a[i] * factors[j] + offsets[j];
          out[i] = x < -128 ? -128 : x > 127 ? 127 : x + 6755399441055744 - 6755399441055744;
          if (++j === period) j = 0;
        }
      },
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -128 ? -128 : x > 127 ? 127 : x + 6755399441055744 - 6755399441055744;
        }
      },
    },
    // To Uint16Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x;
        }
      },
    },
    // To Uint32Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0
            ? 0
            : x > 4294967295
            ? 4294967295
            : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < 0 ? 0 : x > 4294967295 ? 4294967295 : x;
        }
      },
    },
  ];
}

function fromUint16Array(): Loops[] {
  return [
    // To Uint8Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0 ? 0 : x > 255 ? 255 : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < 0 ? 0 : x > 255 ? 255 : x;
        }
      },
    },
    // To Uint8ClampedArray
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x;
        }
      },
    },
    // To Float32Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
          if (!(Math.abs(x) <= 3.4028234663852886e+38)) {
            out[i] = Math.sign(x) * 3.4028234663852886e+38 || 0;
          }
        }
      },
    },
    // To Float64Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
          if (!(Math.abs(x) <= 1.7976931348623157e+308)) {
            out[i] = Math.sign(x) * 1.7976931348623157e+308 || 0;
          }
        }
      },
    },
    // To Int16Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -32768
            ? -32768
            : x > 32767
            ? 32767
            : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < -32768 ? -32768 : x > 32767 ? 32767 : x;
        }
      },
    },
    // To Int32Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -2147483648
            ? -2147483648
            : x > 2147483647
            ? 2147483647
            : x + 6755399441055744 - 6755399441055744;
        }
      },
    },
    // To Int8Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -128 ? -128 : x > 127 ? 127 : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < -128 ? -128 : x > 127 ? 127 : x;
        }
      },
    },
    // To Uint16Array
    {
      add({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] + b[i];
          out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x;
        }
      },
      sub({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] - b[i];
          out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x;
        }
      },
      mul({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * b[i];
          out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x;
        }
      },
      min({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.min(a[i], b[i]);
          out[i] = x;
        }
      },
      max({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.max(a[i], b[i]);
          out[i] = x;
        }
      },
      absDiff({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.abs(a[i] - b[i]);
          out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x;
        }
      },
      addNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] + wholeP;
            out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] + p;
            out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x;
          }
        }
      },
      subNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] - wholeP;
            out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] - p;
            out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x;
          }
        }
      },
      mulNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] * wholeP;
            out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] * p;
            out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x;
          }
        }
      },
      minNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(a[i], wholeP);
            out[i] = x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(a[i], p);
            out[i] = x;
          }
        }
      },
      maxNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.max(a[i], wholeP);
            out[i] = x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.max(a[i], p);
            out[i] = x;
          }
        }
      },
      absDiffNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.abs(a[i] - wholeP);
            out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.abs(a[i] - p);
            out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x;
          }
        }
      },
      clamp({ a, out, p, q }) {
        if (p === (p | 0) && q === (q | 0)) {
          const wholeP = p | 0;
          const wholeQ = q | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(Math.max(a[i], wholeP), wholeQ);
            out[i] = x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(Math.max(a[i], p), q);
            out[i] = x;
          }
        }
      },
      mix({ a, b, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + b[i] * q;
          out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x + 6755399441055744 - 6755399441055744;
        }
      },
      scaleByPattern({ a, out, pattern }) {
        const { factors, offsets } = pattern!;
        for (let i = 0, j = 0, period = factors.length, length = out.length | 0; i < length; i++) {
          const x = a[i] * factors[j] + offsets[j];
          out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x + 6755399441055744 - 6755399441055744;
          if (++j === period) j = 0;
        }
      },
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x + 6755399441055744 - 6755399441055744;
        }
      },
    },
    // To Uint32Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0
            ? 0
            : x > 4294967295
            ? 4294967295
            : x + 6755399441055744 - 6755399441055744;
        }
      },
    },
  ];
}

function fromUint32Array(): Loops[] {
  return [
    // To Uint8Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0 ? 0 : x > 255 ? 255 : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < 0 ? 0 : x > 255 ? 255 : x;
        }
      },
    },
    // To Uint8ClampedArray
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x;
        }
      },
    },
    // To Float32Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
          if (!(Math.abs(x) <= 3.4028234663852886e+38)) {
            out[i] = Math.sign(x) * 3.4028234663852886e+38 || 0;
          }
        }
      },
    },
    // To Float64Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x;
          if (!(Math.abs(x) <= 1.7976931348623157e+308)) {
            out[i] = Math.sign(x) * 1.7976931348623157e+308 || 0;
          }
        }
      },
    },
    // To Int16Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -32768
            ? -32768
            : x > 32767
            ? 32767
            : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < -32768 ? -32768 : x > 32767 ? 32767 : x;
        }
      },
    },
    // To Int32Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -2147483648
            ? -2147483648
            : x > 2147483647
            ? 2147483647
            : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < -2147483648 ? -2147483648 : x > 2147483647 ? 2147483647 : x;
        }
      },
    },
    // To Int8Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < -128 ? -128 : x > 127 ? 127 : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < -128 ? -128 : x > 127 ? 127 : x;
        }
      },
    },
    // To Uint16Array
    {
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x + 6755399441055744 - 6755399441055744;
        }
      },
      convert({ a, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i];
          out[i] = x < 0 ? 0 : x > 65535 ? 65535 : x;
        }
      },
    },
    // To Uint32Array
    {
      add({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] + b[i];
          out[i] = x < 0 ? 0 : x > 4294967295 ? 4294967295 : x;
        }
      },
      sub({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] - b[i];
          out[i] = x < 0 ? 0 : x > 4294967295 ? 4294967295 : x;
        }
      },
      mul({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * b[i];
          out[i] = x < 0 ? 0 : x > 4294967295 ? 4294967295 : x;
        }
      },
      min({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.min(a[i], b[i]);
          out[i] = x;
        }
      },
      max({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.max(a[i], b[i]);
          out[i] = x;
        }
      },
      absDiff({ a, b, out }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = Math.abs(a[i] - b[i]);
          out[i] = x < 0 ? 0 : x > 4294967295 ? 4294967295 : x;
        }
      },
      addNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] + wholeP;
            out[i] = x < 0 ? 0 : x > 4294967295 ? 4294967295 : x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] + p;
            out[i] = x < 0 ? 0 : x > 4294967295 ? 4294967295 : x;
          }
        }
      },
      subNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] - wholeP;
            out[i] = x < 0 ? 0 : x > 4294967295 ? 4294967295 : x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] - p;
            out[i] = x < 0 ? 0 : x > 4294967295 ? 4294967295 : x;
          }
        }
      },
      mulNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] * wholeP;
            out[i] = x < 0 ? 0 : x > 4294967295 ? 4294967295 : x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = a[i] * p;
            out[i] = x < 0 ? 0 : x > 4294967295 ? 4294967295 : x;
          }
        }
      },
      minNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(a[i], wholeP);
            out[i] = x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(a[i], p);
            out[i] = x;
          }
        }
      },
      maxNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.max(a[i], wholeP);
            out[i] = x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.max(a[i], p);
            out[i] = x;
          }
        }
      },
      absDiffNumber({ a, out, p }) {
        if (p === (p | 0)) {
          const wholeP = p | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.abs(a[i] - wholeP);
            out[i] = x < 0 ? 0 : x > 4294967295 ? 4294967295 : x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.abs(a[i] - p);
            out[i] = x < 0 ? 0 : x > 4294967295 ? 4294967295 : x;
          }
        }
      },
      clamp({ a, out, p, q }) {
        if (p === (p | 0) && q === (q | 0)) {
          const wholeP = p | 0;
          const wholeQ = q | 0;
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(Math.max(a[i], wholeP), wholeQ);
            out[i] = x;
          }
        } else {
          for (let i = 0, length = out.length | 0; i < length; i++) {
            const x = Math.min(Math.max(a[i], p), q);
            out[i] = x;
          }
        }
      },
      mix({ a, b, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + b[i] * q;
          out[i] = x < 0
            ? 0
            : x > 4294967295
            ? 4294967295
            : x + 6755399441055744 - 6755399441055744;
        }
      },
      scaleByPattern({ a, out, pattern }) {
        const { factors, offsets } = pattern!;
        for (let i = 0, j = 0, period = factors.length, length = out.length | 0; i < length; i++) {
          const x = a[i] * factors[j] + offsets[j];
          out[i] = x < 0
            ? 0
            : x > 4294967295
            ? 4294967295
            : x + 6755399441055744 - 6755399441055744;
          if (++j === period) j = 0;
        }
      },
      scale({ a, out, p, q }) {
        for (let i = 0, length = out.length | 0; i < length; i++) {
          const x = a[i] * p + q;
          out[i] = x < 0
            ? 0
            : x > 4294967295
            ? 4294967295
            : x + 6755399441055744 - 6755399441055744;
        }
      },
    },
  ];
}
