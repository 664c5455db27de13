/** What messages call a file that an argument names. */
export function nameOf(path: string): string {
  return path === '-' ? 'standard input' : path;
}
