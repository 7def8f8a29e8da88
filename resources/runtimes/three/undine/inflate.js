// Reads deflated data (RFC 1951). The browser's own reader cannot be waited for in a constructor.

const LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
const FIXED_LENGTHS = [[144, 8], [112, 9], [24, 7], [8, 8], [32, 5]].flatMap(([count, length]) => Array(count).fill(length));
const NO_SYMBOL = 999;

/**
 * For each run of bits that a code can start: 16 times its symbol, plus its length.
 * @type {(lengths: number[]) => Uint16Array}
 */
function tableOf(lengths) {
  const longest = Math.max(...lengths);
  const table = new Uint16Array(1 << longest).fill(16 * NO_SYMBOL);
  for (let length = 1, code = 0; length <= longest; length++, code *= 2) {
    for (let symbol = lengths.indexOf(length); symbol >= 0; symbol = lengths.indexOf(length, symbol + 1), code++) {
      let at = 0;
      for (let bit = 0; bit < length; bit++) at = 2 * at + ((code >> bit) & 1);
      for (; at < table.length; at += 1 << length) table[at] = 16 * symbol + length;
    }
  }
  return table;
}

export class Inflater {
  #bytes;
  #at = 0;
  #bit = 0;
  #filled = 0;

  /** @param {Uint8Array} bytes */
  constructor(bytes) {
    this.#bytes = bytes;
  }

  /**
   * False unless the stream is sound and fills `target` exactly.
   * @type {(target: Uint8Array) => boolean}
   */
  fill(target) {
    for (let isLast = 0; !isLast;) {
      isLast = this.#take(1);
      const type = this.#take(2);
      if (type === 0 ? !this.#copyStored(target) : type === 3 || !this.#expand(target, type === 1)) return false;
    }
    return this.#filled === target.length && this.#at <= this.#bytes.length;
  }

  /** @type {() => number} */
  #peek() {
    return (this.#bytes[this.#at] | (this.#bytes[this.#at + 1] << 8) | (this.#bytes[this.#at + 2] << 16)) >> this.#bit;
  }

  /** @type {(count: number) => void} */
  #skip(count) {
    this.#at += (this.#bit + count) >> 3;
    this.#bit = (this.#bit + count) & 7;
  }

  /** @type {(count: number) => number} */
  #take(count) {
    const bits = this.#peek() & ((1 << count) - 1);
    this.#skip(count);
    return bits;
  }

  /** @type {(table: Uint16Array) => number} */
  #symbolOf(table) {
    const entry = table[this.#peek() & (table.length - 1)];
    this.#skip(entry & 15);
    return entry >> 4;
  }

  /** @type {(target: Uint8Array) => boolean} */
  #copyStored(target) {
    this.#skip(-this.#bit & 7);
    const length = this.#take(16);
    if (this.#take(16) !== 65535 - length || length > target.length - this.#filled) return false;
    target.set(this.#bytes.subarray(this.#at, this.#at + length), this.#filled);
    this.#at += length;
    this.#filled += length;
    return true;
  }

  /** @type {(count: number) => number[] | null} */
  #readLengths(count) {
    const own = Array(19).fill(0);
    for (const symbol of LENGTH_ORDER.slice(0, this.#take(4) + 4)) own[symbol] = this.#take(3);
    const table = tableOf(own);
    /** @type {number[]} */
    const lengths = [];
    while (lengths.length < count) {
      const symbol = this.#symbolOf(table);
      if (symbol === NO_SYMBOL || (symbol === 16 && lengths.length === 0)) return null;
      if (symbol < 16) lengths.push(symbol);
      else lengths.push(...Array(symbol < 18 ? 3 + this.#take(symbol - 14) : 11 + this.#take(7)).fill(symbol === 16 ? lengths.at(-1) : 0));
    }
    return lengths.length === count ? lengths : null;
  }

  /**
   * Lengths and distances come in groups of codes, and each group has one more extra bit.
   * @type {(code: number, group: number) => number}
   */
  #ranged(code, group) {
    const extra = Math.floor(code / group) - 1;
    return code < group ? code : ((group + (code % group)) << extra) + this.#take(extra);
  }

  /** @type {(target: Uint8Array, hasFixedCodes: boolean) => boolean} */
  #expand(target, hasFixedCodes) {
    const literalCount = hasFixedCodes ? 288 : this.#take(5) + 257;
    const lengths = hasFixedCodes ? FIXED_LENGTHS : this.#readLengths(literalCount + this.#take(5) + 1);
    if (!lengths) return false;
    const [literals, distances] = [tableOf(lengths.slice(0, literalCount)), tableOf(lengths.slice(literalCount))];
    let filled = this.#filled;
    for (let symbol = this.#symbolOf(literals); symbol !== 256; symbol = this.#symbolOf(literals)) {
      if (symbol > 285 || filled === target.length || this.#at > this.#bytes.length) return false;
      if (symbol < 256) {
        target[filled++] = symbol;
        continue;
      }
      const end = filled + (symbol === 285 ? 258 : 3 + this.#ranged(symbol - 257, 4));
      const code = this.#symbolOf(distances);
      const distance = code < 30 ? 1 + this.#ranged(code, 2) : Infinity;
      if (distance > filled || end > target.length) return false;
      for (; filled < end; filled++) target[filled] = target[filled - distance];
    }
    this.#filled = filled;
    return true;
  }
}
