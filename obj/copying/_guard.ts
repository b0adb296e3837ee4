// An instance with only `#private` state cannot be copied, so a copy shares it with the original.
// A setter that runs on the copy is handed such an instance behind a guard.
import { sourceOf } from "./_host_classes.ts";
import { originOf } from "./_origin.ts";

// What a method does is known only from its text, such as `this.#count += 1` or `this.#list.push(`.
const ASSIGNMENT = /\bthis\.#[\w$.#]+(?:\[[\w$.]*\])? ?(?:[-+*/]?=[^=]|\+\+|--)/;
// A call whose result is passed on, as in `new Money(this.#amount.add(n))`, changes nothing.
const CHANGING_CALL =
  /(?<![(=] ?)\bthis\.#[\w$.]+\.(?:add|clear|delete|pop|push|set|shift|splice|unshift)\(/;

/** Whether `shared` is an instance whose class has a way to change its private state. */
export function needsGuard(shared: object): boolean {
  let link = Object.getPrototypeOf(shared);
  const { hostClass, hasPrivateFields } = originOf(link);
  if (hostClass || !hasPrivateFields) return false;
  for (; link && link !== Object.prototype; link = Object.getPrototypeOf(link)) {
    const { constructor: _, ...members } = Object.getOwnPropertyDescriptors(link);
    if (Object.values(members).some(({ set, value }) => set || changesState(value))) return true;
  }
  return false;
}

/** Stands for `shared`, and calls `beforeChange` ahead of an assignment or a changing method. */
export function guard(shared: object, beforeChange: () => void): object {
  return new Proxy(shared, {
    get(_, key) {
      const member = Reflect.get(shared, key);
      if (typeof member !== "function" || key === "constructor") return member;
      return (...args: unknown[]) => {
        if (changesState(member)) beforeChange();
        return member.apply(shared, args);
      };
    },
    set(_, key, value) {
      beforeChange();
      return Reflect.set(shared, key, value);
    },
  });
}

function changesState(method: unknown): boolean {
  if (typeof method !== "function") return false;
  const source = sourceOf(method);
  return ASSIGNMENT.test(source) || CHANGING_CALL.test(source);
}
