import type { Paging } from '../schemas/common.js';

/** The items of one page, and the fields that go beside them in a reply. */
export function pageOf<T>(all: readonly T[], { offset, limit }: Paging): [T[], Paging & { total: number }] {
  return [all.slice(offset, offset + limit), { total: all.length, offset, limit }];
}
