/**
 * Joins a package's table for the generated code, without the columns that a later Undine may have added.
 * @type {(rows: Float64Array[], size: number) => Float64Array}
 */
export function joinRows(rows, size) {
  const joined = new Float64Array(rows.length * size);
  rows.forEach((row, index) => joined.set(row.subarray(0, size), index * size));
  return joined;
}
