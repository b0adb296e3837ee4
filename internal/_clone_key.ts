/**
 * The key of the method by which an object or a function copies itself. `Obj.clone` calls that
 * method with a function that copies the object's parts, and uses what it returns. The symbol is
 * registered, so it is the same in every copy of the library.
 */
export const CLONE: unique symbol = /* @__PURE__ */ Symbol.for("plumbline.clone");

/**
 * The key of the method by which the library's own self-copying values, which keep their state in
 * closures, show it to `Obj.equals`. It is not public.
 */
export const STATE: unique symbol = /* @__PURE__ */ Symbol.for("plumbline.state");
