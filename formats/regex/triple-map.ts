const VACANT = -1;

/** A hash table from three natural numbers to a fourth, several times quicker than a `Map` with text keys. */
export class TripleMap {
  /** Four cells to an entry: its key, then its value. */
  #cells = new Int32Array(4 * 64).fill(VACANT);
  #size = 0;

  get(a: number, b: number, c: number): number | undefined {
    const value = this.#cells[this.#find(a, b, c) + 3];
    return value === VACANT ? undefined : value;
  }

  /** The key must be new. */
  set(a: number, b: number, c: number, value: number): void {
    if (8 * ++this.#size > this.#cells.length) {
      const old = this.#cells;
      this.#cells = new Int32Array(2 * old.length).fill(VACANT);
      for (let at = 0; at < old.length; at += 4) {
        if (old[at + 3] !== VACANT) this.#put(old[at], old[at + 1], old[at + 2], old[at + 3]);
      }
    }
    this.#put(a, b, c, value);
  }

  #put(a: number, b: number, c: number, value: number): void {
    const [cells, at] = [this.#cells, this.#find(a, b, c)];
    cells[at] = a;
    cells[at + 1] = b;
    cells[at + 2] = c;
    cells[at + 3] = value;
  }

  /** Where the key is, or else where it belongs. */
  #find(a: number, b: number, c: number): number {
    const cells = this.#cells;
    const hash = Math.imul(a, 0x9e3779b1) ^ Math.imul(b, 0x85ebca6b) ^ Math.imul(c, 0xc2b2ae35);
    for (let at = (hash ^ (hash >>> 15)) << 2; ; at += 4) {
      at &= cells.length - 1;
      if (cells[at + 3] === VACANT || (cells[at] === a && cells[at + 1] === b && cells[at + 2] === c))
        return at;
    }
  }
}
