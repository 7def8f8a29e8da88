/** @type {(...values: unknown[]) => boolean} */
export const areNumbers: (...values: unknown[]) => boolean;
