/** Runs `work`, and gives the arguments of each call that it made to `owner[name]`. */
export function callsTo(owner, name, work) {
  const original = owner[name];
  const calls = [];
  owner[name] = function (...args) {
    calls.push(args);
    return original.apply(this, args);
  };
  try {
    work();
  } finally {
    owner[name] = original;
  }
  return calls;
}
