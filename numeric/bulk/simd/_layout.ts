// What the kernels keep at the start of every memory. Arrays and windows come after it.

export const VECTOR_BYTES = 16;

/** The longest pattern that a kernel takes. It is stored twice over, to make whole vectors. */
export const MAX_PERIOD = 128;

export const FACTORS_AT = 0;
export const OFFSETS_AT = 2048;

/** Where a fold leaves its result, which is at most two vectors. */
export const RESULT_AT = 0;

export const RESERVED_BYTES = 4096;
