/**
 * The key of the method by which an object or a function copies itself. `Obj.clone` calls that
 * method with a function that copies the object's parts, and uses what it returns. The symbol is
 * registered, so it is the same in every copy of the library.
 */
export const CLONE: unique symbol = /* @__PURE__ */ Symbol.for("plumbline.clone");
