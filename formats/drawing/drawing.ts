import type { MachineKind } from '../options.js';
import type { Legend } from '../pictures/legend.js';

export interface DrawnState {
  readonly id: string;
  /** What the drawing shows. */
  readonly name: string;
  readonly initial: boolean;
  readonly accepting: boolean;
  /** In a Moore machine. */
  readonly output: string;
}

export interface Arrow {
  readonly from: number;
  readonly to: number;
  readonly label: string;
  /** In a Mealy machine. */
  readonly output?: string | undefined;
  readonly line: number;
}

/** What DOT and JFLAP have in common: circles and arrows, with labels that still have to be understood. */
export interface Drawing {
  readonly kind: MachineKind;
  /** Whose habits the labels follow: a learning library's, a person's in DOT, or JFLAP's. */
  readonly dialect: 'learned' | 'sketch' | 'jflap';
  readonly states: readonly DrawnState[];
  readonly arrows: readonly Arrow[];
  /** As the file declares it. */
  readonly alphabet?: readonly string[] | undefined;
  /** Labels whose symbols are beyond doubt. */
  readonly symbols: ReadonlyMap<string, readonly string[]>;
  readonly legend: Legend | undefined;
}
