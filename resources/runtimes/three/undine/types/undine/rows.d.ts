export function joinRows(rows: Float64Array[], size: number): Float64Array;
