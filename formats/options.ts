export const READ_FORMATS = ['json', 'dot', 'jff', 'mata', 'timbuk', 'ba'] as const;
export const LABEL_READINGS = ['whole', 'list', 'ranges', 'string', 'regex'] as const;
export const MACHINE_KINDS = ['acceptor', 'mealy', 'moore'] as const;
export const ARROW_CHOICES = ['needed', 'all'] as const;
export const WORD_LIST_FORMATS = ['lines', 'csv', 'json', 'abbadingo'] as const;

export type ReadFormat = (typeof READ_FORMATS)[number];
export type LabelReading = (typeof LABEL_READINGS)[number];
export type MachineKind = (typeof MACHINE_KINDS)[number];
export type WordListFormat = (typeof WORD_LIST_FORMATS)[number];

/** Settles what a file leaves open. All but `format` apply to drawings, that is DOT and JFLAP. */
export interface ReadOptions {
  /** By default it is recognised from the content. */
  readonly format?: ReadFormat | undefined;
  /** The start states of a drawing that marks none. */
  readonly initial?: readonly string[] | undefined;
  /** The accepting states of a drawing that marks none, or `['all']`. */
  readonly accepting?: readonly string[] | undefined;
  /** What an edge label of several characters means. */
  readonly labels?: LabelReading | undefined;
  /** What kind of machine a DOT file shows. */
  readonly machine?: MachineKind | undefined;
}

export interface BehaviourOptions extends ReadOptions {
  /** Reads a drawn Mealy or Moore machine as a machine, and not as the language of its traces. */
  readonly outputs?: boolean | undefined;
}

export interface WriteOptions {
  /**
   * `needed` hides the arrows that others imply, and folds a machine's errors into its states, as the page does.
   * It is the default for SVG and Mermaid. DOT has `all` by default, so that it reads back to the same model.
   */
  readonly arrows?: (typeof ARROW_CHOICES)[number] | undefined;
}

/** Tells the user of a choice that a reader made for them. */
export type Notify = (notice: string) => void;
