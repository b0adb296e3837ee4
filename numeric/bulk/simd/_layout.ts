// What the kernels keep at the start of every memory. Arrays and windows come after it. Each
// kernel uses only one of the pattern, the tables and the result, so they share the room.

export const VECTOR_BYTES = 16;

/** A kernel in a type's own lanes does so little to a vector that it takes several at a turn. */
export const VECTORS_PER_TURN = 4;

/** The longest pattern that a kernel takes. It is stored twice over, to make whole vectors. */
export const MAX_PERIOD = 128;

export const FACTORS_AT = 0;
export const OFFSETS_AT = 2048;

/** The look-up kernel takes the bytes of a step through this many tables in turn. */
export const TABLE_COUNT = 12;
export const TABLES_AT = 0;

/** Where a fold leaves its result: two doubles, or two vectors. */
export const RESULT_AT = 0;

/**
 * A page and a half, so that the windows and a workspace's arrays start in the middle of a page.
 * Large ordinary arrays start 16 bytes into one, and on AMD's Zen 3 a copy is 18 times slower when
 * its target lies 16 bytes past its source, modulo 4,096.
 */
export const RESERVED_BYTES = 6144;

/** The staging memory has three windows of this size, which stay in a processor's nearest cache. */
export const WINDOW_BYTES = 16_384;
export const A_WINDOW = 6144;
export const B_WINDOW = 22_528;
export const OUT_WINDOW = 38_912;

/** An engine swaps in optimized code for a kernel only between calls, so calls are kept short. */
export const MAX_CALL_ELEMENTS = 65_536;
