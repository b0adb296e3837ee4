/**
 * The basic draws. Ask for this type where a caller may bring a generator of their own: it is for
 * you to implement, and will gain no method.
 */
export interface Generator {
  /**
   * An integer from 0 to `2 ** 32 - 1`.
   *
   * @example
   * ```ts
   * import { Random } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Random.create(1).u32(), 1695105466);
   * ```
   */
  u32(): number;

  /**
   * A number in `[0, 1)`, with 53 random bits.
   *
   * @example
   * ```ts
   * import { Random } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Random.create(1).float(), 0.3946725517963331);
   * ```
   */
  float(): number;

  /**
   * An integer in `[min, max)`, without bias, anywhere in the safe range. It never gives `max`, so
   * a die is `int(1, 7)`.
   *
   * @throws {RangeError} when an end is not a safe integer, or `max` is not above `min`.
   * @example
   * ```ts
   * import { Random } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Random.create(1).int(1, 7), 5);
   * ```
   */
  int(min: number, max: number): number;

  /**
   * Fills a typed array: integers from their whole range, floats from `[0, 1)`.
   *
   * @example
   * ```ts
   * import { Random } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Random.create(1).fill(new Uint8Array(2)), Uint8Array.of(186, 1));
   * ```
   */
  fill<T extends ArrayBufferView & ArrayLike<number | bigint>>(array: T): T;

  /**
   * Shuffles an array in place, with every order equally likely.
   *
   * @throws {TypeError} when the array is frozen or has a read-only item.
   * @example
   * ```ts
   * import { Random } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Random.create(1).shuffle([1, 2, 3, 4]), [1, 2, 4, 3]);
   * ```
   */
  shuffle<T extends { length: number; [index: number]: unknown }>(array: T): T;
}

/**
 * A generator with distributions, which can be saved and forked. Its methods work when taken off
 * the object. A bad parameter throws, and leaves the stream where it was. A later release may add
 * methods, so implement `Generator` rather than this.
 */
export interface Stream extends Generator {
  /**
   * A short text from which `Random.restore` goes on exactly, in this or any later release.
   *
   * @example
   * ```ts
   * import { Random } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * const random = Random.create(1);
   * assertEquals(Random.restore(random.state()).float(), random.float());
   * ```
   */
  state(): string;

  /**
   * The same as `state()`, so that `JSON.stringify` saves the stream.
   *
   * @example
   * ```ts
   * import { Random } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * const random = Random.create(1);
   * assertEquals(JSON.parse(JSON.stringify({ random })), { random: random.state() });
   * ```
   */
  toJSON(): string;

  /**
   * A new stream, independent of this one and of every other fork. This one moves on.
   *
   * @example
   * ```ts
   * import { Random } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Random.create(1).fork().int(0, 100), 31);
   * ```
   */
  fork(): Stream;

  /**
   * A number in `[min, max)`, or `min` if the two are equal.
   *
   * @throws {RangeError} when an end is not finite, or `max` is below `min`.
   * @example
   * ```ts
   * import { Random } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Random.create(1).uniform(5, 10), 6.973362758981665);
   * ```
   */
  uniform(min: number, max: number): number;

  /**
   * `true` with probability `p`.
   *
   * @throws {RangeError} when `p` is not from 0 to 1.
   * @example
   * ```ts
   * import { Random } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Random.create(1).chance(0.9), true);
   * ```
   */
  chance(p: number): boolean;

  /**
   * A normal number. By default the mean is 0 and the standard deviation is 1.
   *
   * @throws {RangeError} when a parameter is not finite, or `deviation` is negative.
   * @example
   * ```ts
   * import { Random } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Random.create(1).normal(170, 8), 177.19986829752395);
   * ```
   */
  normal(mean?: number, deviation?: number): number;

  /**
   * A number whose logarithm is normal, with the mean `mu` and the deviation `sigma`, by default 0
   * and 1. Its median is `e ** mu`. Unlike `Math.exp(normal())`, it does not depend on the engine.
   *
   * @throws {RangeError} when a parameter is not finite, or `sigma` is negative.
   * @example
   * ```ts
   * import { Random } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Random.create(1).logNormal(3, 0.5), 31.50013301733615);
   * ```
   */
  logNormal(mu?: number, sigma?: number): number;

  /**
   * The wait for an event that comes `rate` times in a unit of time, by default once.
   *
   * @throws {RangeError} when `rate` is not a finite number above 0.
   * @example
   * ```ts
   * import { Random } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Random.create(1).exponential(0.5), 0.8004003742859608);
   * ```
   */
  exponential(rate?: number): number;

  /**
   * A gamma-distributed number, whose mean is `shape * scale`. By default the scale is 1.
   *
   * @throws {RangeError} when a parameter is not a finite number above 0.
   * @example
   * ```ts
   * import { Random } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Random.create(1).gamma(4, 2), 11.348187151062263);
   * ```
   */
  gamma(shape: number, scale?: number): number;

  /**
   * A beta-distributed number from 0 to 1, whose mean is `a / (a + b)`: an uncertain share or rate.
   *
   * @throws {RangeError} when a parameter is not a finite number above 0.
   * @example
   * ```ts
   * import { Random } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Random.create(1).beta(2, 5), 0.35564645569883524);
   * ```
   */
  beta(a: number, b: number): number;

  /**
   * A number from `min` to `max` that is likeliest at `mode`: a three-point estimate.
   *
   * @throws {RangeError} when the three are not finite, or not in the order `min <= mode <= max`.
   * @example
   * ```ts
   * import { Random } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Random.create(1).triangular(2, 3, 10), 4.17777215325565);
   * ```
   */
  triangular(min: number, mode: number, max: number): number;

  /**
   * The number of independent events in a period that has `mean` of them on average.
   *
   * @throws {RangeError} when `mean` is negative or not finite.
   * @example
   * ```ts
   * import { Random } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Random.create(1).poisson(6), 5);
   * ```
   */
  poisson(mean: number): number;

  /**
   * The number of successes in `n` trials that each succeed with probability `p`.
   *
   * @throws {RangeError} when `n` is not a safe integer from 0 up, or `p` is not from 0 to 1.
   * @example
   * ```ts
   * import { Random } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Random.create(1).binomial(100, 0.5), 48);
   * ```
   */
  binomial(n: number, p: number): number;

  /**
   * One of the items, each equally likely.
   *
   * @throws {RangeError} when there are no items.
   * @example
   * ```ts
   * import { Random } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Random.create(1).pick(["a", "b", "c"]), "b");
   * ```
   */
  pick<T>(items: ArrayLike<T> & object): T;

  /**
   * The items at `count` distinct positions, in the order drawn. `items` is not changed. With
   * `weights`, each draw is in proportion to the weights of the items left, and a weight of 0 is
   * never drawn. To draw with replacement, use `pick` or `weighted`.
   *
   * @throws {RangeError} when `count` is not an integer from 0 to the number of items that can be
   * drawn, or `weights` is not one finite number from 0 up for each item.
   * @example
   * ```ts
   * import { Random } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Random.create(1).sample(["a", "b", "c"], 2), ["b", "c"]);
   * assertEquals(Random.create(1).sample(["a", "b", "c"], 2, [9, 1, 0]), ["a", "b"]);
   * ```
   */
  sample<T>(items: ArrayLike<T> & object, count: number, weights?: ArrayLike<number>): T[];

  /**
   * A function that draws an item from this stream in constant time, in proportion to its weight.
   * A weight of 0 is never drawn. Later changes to either array have no effect on it.
   *
   * @throws {RangeError} when `weights` is not one finite number from 0 up for each item, or all
   * are 0.
   * @example
   * ```ts
   * import { Random } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * const weather = Random.create(1).weighted(["sun", "rain"], [7, 3]);
   * assertEquals([weather(), weather()], ["sun", "sun"]);
   * ```
   */
  weighted<T>(items: ArrayLike<T> & object, weights: ArrayLike<number>): () => T;
}
