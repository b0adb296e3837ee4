// As `num_declarations.ts`, for `Exact` and the functions that round.
import { ceil, Exact, floor, Num, round, RoundingMode, toFixed } from "@plumbline/std";
import { a, typeOf } from "./_expect.ts";

const logged =
  <Args extends unknown[], Result>(call: (...args: Args) => Result) => (...args: Args) =>
    call(...args);

export const members = { ...Exact, ceil, floor, round, toFixed };
export const mode = a<Exact.Options>().roundingMode;
export const wrapped = {
  add: logged(Exact.add),
  allocate: logged(Exact.allocate),
  floor: logged(floor),
  round: logged(round),
  ratioToFixed: logged(Num.Ratio.toFixed),
};

// Options kept in a constant, and any iterable, need no annotation.
const cents = { digits: 2 };
typeOf(Exact.sum(new Set([1]), cents)).is<number>();
typeOf(Exact.allocate(1, [1, 2] as const, cents)).is<number[]>();
Exact.dot(new Float64Array(1), [1], { step: 0.05, roundingMode: a<RoundingMode>() });
Exact.divide(1, 3, { digits: 2, roundingMode: RoundingMode.HALF_EVEN });

// @ts-expect-error: a bare number could mean digits or a step
Exact.multiply(1, 2, 2);
// @ts-expect-error: only one of them
Exact.add(1, 2, { digits: 2, step: 0.05 });
// @ts-expect-error: no such mode
Exact.add(1, 2, { digits: 2, roundingMode: "up" });
// @ts-expect-error: parts need a unit
Exact.allocate(1, 3, {});
// @ts-expect-error: `reduce` would pass its index as the options
[1, 2].reduce(Exact.add);
