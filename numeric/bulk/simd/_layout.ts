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

export const RESERVED_BYTES = 4096;

/** The shared machine has three windows of this size, which stay in a processor's nearest cache. */
export const WINDOW_BYTES = 16_384;
export const A_WINDOW = 4096;
export const B_WINDOW = 20_480;
export const OUT_WINDOW = 36_864;

/** An engine swaps in optimized code for a kernel only between calls, so calls are kept short. */
export const MAX_CALL_ELEMENTS = 65_536;
