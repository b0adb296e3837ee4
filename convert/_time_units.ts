// In milliseconds.
export const NANOSECOND = 1e-6;
export const MICROSECOND = 1e-3;
export const SECOND = 1000;
export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;
export const WEEK = 604_800_000;
