/** A set of small whole numbers. Functions on two sets expect them to have the same capacity. */
export type Bitset = Uint32Array;

export function emptyBitset(capacity: number): Bitset {
  return new Uint32Array((capacity + 31) >>> 5);
}

/** Many sets in one buffer, which spares the allocator and the garbage collector. */
export function emptyBitsets(count: number, capacity: number): Bitset[] {
  const words = (capacity + 31) >>> 5;
  const all = new Uint32Array(count * words);
  return Array.from({ length: count }, (_, i) => all.subarray(i * words, (i + 1) * words));
}

export function bitsetOf(capacity: number, members: Iterable<number>): Bitset {
  const set = emptyBitset(capacity);
  for (const member of members) addBit(set, member);
  return set;
}

export function hasBit(set: Bitset, member: number): boolean {
  return (set[member >>> 5] & (1 << member)) !== 0;
}

export function hasBits(set: Bitset, members: readonly number[]): boolean {
  for (const member of members) if (!hasBit(set, member)) return false;
  return true;
}

export function addBit(set: Bitset, member: number): void {
  set[member >>> 5] |= 1 << member;
}

export function removeBit(set: Bitset, member: number): void {
  set[member >>> 5] &= ~(1 << member);
}

export function addAll(set: Bitset, other: Bitset): void {
  for (let i = 0; i < set.length; i++) set[i] |= other[i];
}

export function isSubset(small: Bitset, large: Bitset): boolean {
  for (let i = 0; i < small.length; i++) if ((small[i] & ~large[i]) !== 0) return false;
  return true;
}

export function intersects(left: Bitset, right: Bitset): boolean {
  for (let i = 0; i < left.length; i++) if ((left[i] & right[i]) !== 0) return true;
  return false;
}

/** The members in ascending order. */
export function membersOf(set: Bitset): number[] {
  const members: number[] = [];
  for (let i = 0; i < set.length; i++) {
    for (let bits = set[i]; bits !== 0; bits &= bits - 1) {
      members.push(i * 32 + 31 - Math.clz32(bits & -bits));
    }
  }
  return members;
}

/** The same members, with room for `capacity` of them. It copies only when it has to. */
export function widened(set: Bitset, capacity: number): Bitset {
  if (capacity <= set.length * 32) return set;
  const wider = emptyBitset(capacity);
  wider.set(set);
  return wider;
}
