// Copies of array buffers, and of the views on them.
import { typedArrayName } from "../../internal/_typed_array.ts";
import { hostGlobal } from "./_host_classes.ts";

/** An `ArrayBuffer` or a `SharedArrayBuffer`, with the members that came after ES2022. */
type AnyBuffer = ArrayBuffer & {
  readonly resizable?: boolean;
  readonly growable?: boolean;
  readonly maxByteLength: number;
  resize(byteLength: number): void;
};

/** A typed array or a `DataView`. */
interface View {
  readonly buffer: AnyBuffer;
  readonly byteOffset: number;
  readonly byteLength: number;
  readonly BYTES_PER_ELEMENT?: number;
  keys?(): unknown;
}

type BufferClass = new (byteLength: number, options?: { maxByteLength: number }) => ArrayBuffer;
type ViewClass = new (buffer: unknown, byteOffset: number, length?: number) => object;

/** The name of a view's built-in class, in any realm. */
export function viewClassOf(view: ArrayBufferView): string {
  return typedArrayName(view) ?? "DataView";
}

/** A buffer with the same bytes, and the same room to grow. */
export function copyBuffer(source: object, className: string): object {
  const buffer = source as AnyBuffer;
  const { byteLength, maxByteLength } = buffer;
  const Class = hostGlobal<BufferClass>(className);
  const copy = new Class(byteLength, canResize(buffer) ? { maxByteLength } : undefined);
  new Uint8Array(copy).set(new Uint8Array(buffer));
  return copy;
}

/** A view like `source` on `buffer`, which is the copy of its own. */
export function copyView(source: ArrayBufferView, buffer: unknown): object {
  const view = source as View;
  const { byteOffset, byteLength, BYTES_PER_ELEMENT: size = 1 } = view;
  const Class = hostGlobal<ViewClass>(viewClassOf(source));
  try {
    if (tracksLength(view)) return new Class(buffer, byteOffset);
  } catch {
    // Older engines cannot start a tracking view on a buffer that ends inside an element.
  }
  return new Class(buffer, byteOffset, byteLength / size);
}

function canResize(buffer: AnyBuffer): boolean {
  return Boolean(buffer.resizable || buffer.growable);
}

/** Whether a view was made without a length, and so follows that of its buffer. */
function tracksLength(view: View): boolean {
  const { buffer, byteOffset, byteLength, BYTES_PER_ELEMENT: size = 1 } = view;
  const end = byteOffset + byteLength;
  if (!canResize(buffer) || end + size <= buffer.byteLength) return false;

  // No property tells, so resize a throwaway copy. A shared buffer has none, and cannot shrink.
  const structuredClone = hostGlobal<((view: View) => View) | undefined>("structuredClone");
  if (buffer.growable || !structuredClone) return true;
  const probe = structuredClone(view);
  if (end + size <= buffer.maxByteLength) {
    probe.buffer.resize(end + size);
    return probe.byteLength > byteLength;
  }
  probe.buffer.resize(byteOffset);
  return isInBounds(probe);
}

function isInBounds(view: View): boolean {
  try {
    // A `DataView` throws for its length, and a typed array for any method.
    if (view.byteLength === 0) view.keys?.();
    return true;
  } catch {
    return false;
  }
}
