/** Makes strings of the lines in chunks of bytes. */
export class LineSplitter {
  readonly #decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  /** The line that has begun and not ended. */
  open = '';

  constructor(readonly crlf: boolean) {}

  /** The lines that end in this chunk, without their ends. */
  add(chunk: Uint8Array): string[] {
    const lines = this.#decoder.decode(chunk, { stream: true }).split('\n');
    lines[0] = this.open + lines[0];
    this.open = lines.pop() ?? '';
    return this.crlf ? lines.map((line) => (line.endsWith('\r') ? line.slice(0, -1) : line)) : lines;
  }
}
