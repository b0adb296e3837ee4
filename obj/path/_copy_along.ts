// How `copyWith` and `copyWithout` copy the objects along a path: go down the original, write on a
// copy of the last object, and on the way back up put each copy into a copy of its parent.
import { isAccessor } from "../copying/_accessors.ts";
import { shallowCopy } from "../copying/_shallow.ts";
import { runsUserCode, withGetterRedirected, type Write, writeOnLazyCopy } from "./_user_code.ts";
import type { Container, Keys } from "./_keys.ts";
import { put } from "./_put.ts";
import { asContainer, childOf, descend, refuseGettersCopy, refuseShared } from "./_walk.ts";

/** A copy of `root` on which `write` has run, and which shares all that is not on the path. */
export function copyAlong(root: Container, keys: Keys, write: Write): Container {
  const trail = trailOf(root, keys);
  let depth = trail.length - 1;
  let copy = writeOnCopy(trail[depth], keys, depth, write);
  while (depth-- > 0) {
    copy = runsUserCode(trail[depth], keys[depth])
      ? withGetterRedirected(trail[depth], keys, depth, trail[depth + 1], copy, write)
      : withChild(trail[depth], keys, depth, copy);
  }
  return copy;
}

/** The objects on the path, down to the one from which the write must run by itself. */
function trailOf(root: Container, keys: Keys): Container[] {
  const trail = [root];
  let container = root;
  let mayBeLost = false;
  for (let depth = 0; depth < keys.length - 1; depth++) {
    const key = keys[depth];
    const child = childOf(container, key);
    if (child === undefined || child === null) break;
    if (child !== childOf(container, key)) {
      // What a getter makes anew each time cannot be replaced by a copy.
      if (runsUserCode(container, key)) break;
      mayBeLost ||= isAccessor(Object.getOwnPropertyDescriptor(container, key));
    }
    trail.push(container = asContainer(child, keys, depth + 1));
  }
  const end = trail.length - 1;
  if (mayBeLost && descend(root, keys, 0, end) !== container) {
    refuseGettersCopy(container, keys, end);
  }
  return trail;
}

function writeOnCopy(container: Container, keys: Keys, depth: number, write: Write): Container {
  if (runsUserCode(container, keys[depth])) {
    return writeOnLazyCopy(container, keys, depth, write) ?? refuseShared(container, keys, depth);
  }
  const copy = shallowCopy(container) ?? refuseShared(container, keys, depth);
  write(copy, depth);
  return copy;
}

function withChild(container: Container, keys: Keys, depth: number, child: Container): Container {
  const copy = shallowCopy(container) ?? refuseShared(container, keys, depth);
  put(copy, keys[depth], child);
  return copy;
}
