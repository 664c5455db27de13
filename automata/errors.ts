/** Input that cannot be used as given. The message names the cause and its place, and is fit to show. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
  /** A JSON Pointer to the field at fault, such as `/teacher/pattern`, when the input was a document. */
  readonly field: string | undefined;

  constructor(message: string, options: { field?: string; cause?: unknown } = {}) {
    super(message, { cause: options.cause });
    this.field = options.field;
  }
}

/** Work that would pass a documented limit. The message names the limit. */
export class LimitError extends Error {
  override readonly name: string = 'LimitError';
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs `read`, and places any `InputError` that it throws under `field`. */
export function atField<T>(field: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.message, { field: field + (error.field ?? ''), cause: error });
  }
}
