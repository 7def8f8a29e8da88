export class Inflater {
    /** @param {Uint8Array} bytes */
    constructor(bytes: Uint8Array);
    fill(target: Uint8Array): boolean;
    #private;
}
