// A copy turns own accessors into plain values. Where one is to run on the copy, they are put back.
import { defineData } from "../../internal/_define.ts";
import { sourceOf } from "./_host_classes.ts";

const RECEIVER = /\b(?:this|super)\b/;

/** Whether a property has a getter or a setter. */
export function isAccessor(property: PropertyDescriptor | undefined): boolean {
  return property?.get !== undefined || property?.set !== undefined;
}

/**
 * Whether a property is an accessor that works through `this`. One that keeps its value in a closure
 * would read and change the original's value, wherever it was put.
 */
export function canMoveToCopy(property: PropertyDescriptor): boolean {
  const accessor = property.get ?? property.set;
  return accessor !== undefined && RECEIVER.test(sourceOf(accessor));
}

/** Gives `copy` the own accessors of `source`, and the non-enumerable fields that they may use. */
export function restoreAccessors(source: object, copy: object): void {
  // Listing an array's keys is slow, and the copy of MobX's map is no longer of its class.
  if (Array.isArray(source) || Object.getPrototypeOf(copy) !== Object.getPrototypeOf(source)) {
    return;
  }
  const properties = Reflect.ownKeys(source)
    .map((key) => ({ key, property: Object.getOwnPropertyDescriptor(source, key)! }));
  for (const { key, property } of properties) {
    // A hidden symbol is how MobX, for one, finds the original's observers.
    const isHiddenField = typeof key === "string" && "value" in property && !(key in copy);
    if (isHiddenField) defineData(copy, key, property.value, false);
  }
  for (const { key, property } of properties) {
    if (canMoveToCopy(property) && (hasValue(property, copy) || !hasValue(property, source))) {
      Object.defineProperty(copy, key, { ...property, configurable: true });
    }
  }
}

function hasValue(property: PropertyDescriptor, receiver: object): boolean {
  try {
    return property.get?.call(receiver) !== undefined;
  } catch {
    return false;
  }
}
