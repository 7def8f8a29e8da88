// The generated checks take numbers. A game in JavaScript may pass anything.

/** @type {(...values: unknown[]) => boolean} */
export const areNumbers = (...values) => values.every((value) => typeof value === 'number');
