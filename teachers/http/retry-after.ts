/** The wait that a `Retry-After` header asks for, in milliseconds: it holds seconds or a date. 0 if there is none. */
export function parseRetryAfter(header: string | string[] | null | undefined, now = Date.now()): number {
  const text = [header].flat()[0]?.trim() ?? '';
  // The asctime form names no zone, and means GMT all the same.
  const date = /\d\d:\d\d:\d\d \d{4}$/.test(text) ? `${text} GMT` : text;
  const waitMs = Number.isNaN(Number(text)) ? Date.parse(date) - now : Number(text) * 1000;
  return waitMs > 0 ? waitMs : 0;
}
