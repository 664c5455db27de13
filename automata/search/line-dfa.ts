import { LimitError } from '../errors.js';
import { ALL_CHARACTERS, charRange, partition, subtract } from '../words/char-set.js';
import { ascending, type LineLanguage, type Matcher, matcherOf, type Threads } from './matcher.js';
import { NEWLINE, lengthened } from './slp.js';
import { AT_FILE_START, type Held, Utf8Reader } from './utf8.js';

/** Which lines are wanted: those that every language in `accepted` accepts, and none in `rejected`. */
export interface LineQuery {
  readonly accepted: readonly LineLanguage[];
  readonly rejected: readonly LineLanguage[];
  /** Whether a carriage return before a line feed belongs to the line's end, and not to the line. */
  readonly crlf: boolean;
}

/** How far the reading of a text has come in its last line. */
export interface Cursor {
  state: number;
  /** The characters of the line so far. It is kept up only as long as it can matter. */
  length: number;
}

interface State {
  readonly held: Held;
  /** For each language. */
  readonly threads: readonly Threads[];
}

/** The states below this have their moves in `table`. */
export const TABLE_STATES = 1 << 14;
/** Of the numbers that states hold. `forget` is due at the first, and one step that passes the second is refused. */
const [ROOMY_WEIGHT, MAX_WEIGHT] = [2_000_000, 40_000_000];
const STATE_WEIGHT = 40;

/**
 * The subset construction over the bytes of a line, built only as far as the text leads. It is a cache: when it
 * `isFull`, `forget` empties it, so an automaton whose DFA is too large to build takes no more memory.
 */
export class LineDfa {
  /** At `state * 256 + byte`, what `move` gave, or 0. It grows with the states. */
  table = new Int32Array(64 * 256);
  /** The states from 1 up to this are settled: the rest of the line changes nothing, so it need not be read. */
  readonly lastSettled: number;
  readonly lineStart: number;
  readonly countsLength: boolean;

  readonly #matchers: readonly Matcher[];
  readonly #wanted: readonly boolean[];
  /** For each language, its letter for each class of characters. */
  readonly #letters: readonly (readonly number[])[];
  readonly #reader: Utf8Reader;
  readonly #numbers = new Map<string, number>();
  readonly #states: State[] = [];
  /** A line that ends in a state is selected if its length lies between these two, at `2 * state`. */
  #selectedLengths = new Float64Array(256);
  #weight = 0;
  #room = { states: TABLE_STATES, weight: ROOMY_WEIGHT };

  constructor({ accepted, rejected, crlf }: LineQuery) {
    const languages = [...accepted, ...rejected];
    const inLines = subtract(ALL_CHARACTERS, charRange(NEWLINE));
    const { blocks, blocksOf } = partition([inLines, ...languages.flatMap(({ characters }) => characters)]);
    let set = 1;
    this.#letters = languages.map(({ characters }) => {
      const letters = blocks.map(() => -1);
      characters.forEach((_, letter) => blocksOf[set++].forEach((block) => (letters[block] = letter)));
      return letters;
    });
    this.#matchers = languages.map((language, i) =>
      matcherOf(
        language,
        blocksOf[0].map((block) => this.#letters[i][block]),
      ),
    );
    this.#wanted = languages.map((_, i) => i < accepted.length);
    this.#reader = new Utf8Reader(blocks, crlf);
    this.countsLength = this.#matchers.some(({ maxLength }) => maxLength < Infinity);
    this.lastSettled = 1 << languages.length;
    this.#states.length = this.lastSettled + 1;
    this.lineStart = this.#start([]);
  }

  get isFull(): boolean {
    return this.#states.length >= this.#room.states || this.#weight > this.#room.weight;
  }

  fileStart(): Cursor {
    return { state: this.#start(AT_FILE_START), length: 0 };
  }

  /** Four times the state that a byte leads to from an unsettled one, plus the number of characters that it ends. */
  move(state: number, byte: number): number {
    const isTabled = state < TABLE_STATES;
    if (isTabled && this.table[state * 256 + byte] !== 0) return this.table[state * 256 + byte];
    const { classes, held } = this.#reader.next(this.#states[state].held, byte);
    const target = this.#numberOf({ held, threads: this.#step(this.#states[state].threads, classes) });
    if (isTabled && target < TABLE_STATES) this.table[state * 256 + byte] = 4 * target + classes.length;
    return 4 * target + classes.length;
  }

  /** Whether a line that ends here is wanted. */
  selects(state: number, length: number): boolean {
    const bounds = this.#selectedLengths;
    return length <= bounds[2 * state + 1] && length >= bounds[2 * state];
  }

  /** Whether no line that passes through this state is wanted. */
  isHopeless(state: number): boolean {
    return state <= this.lastSettled && !this.selects(state, 0);
  }

  /** A state for each thread of an unsettled one. */
  split(state: number): number[] {
    const { held, threads } = this.#states[state];
    return threads.flatMap((own, language) =>
      own.map((thread) =>
        this.#numberOf({ held, threads: threads.map((_, i) => (i === language ? [thread] : [])) }),
      ),
    );
  }

  /** The state with all the threads of some states that the same bytes have led to. */
  join(states: readonly number[]): number {
    const parts = [...new Set(states)].sort((a, b) => b - a).map((state) => this.#states[state]);
    const threads = this.#matchers.map((_, i) =>
      ascending(new Set(parts.flatMap((part) => part.threads[i]))),
    );
    return this.#numberOf({ held: parts[0].held, threads });
  }

  /** Drops all states but the cursor's and those in `kept`, which get new numbers in place. */
  forget(cursor: Cursor, kept: Int32Array = new Int32Array()): void {
    this.table.fill(0, 0, this.#states.length * 256);
    const old = this.#states.splice(this.lastSettled + 1);
    this.#numbers.clear();
    this.#weight = 0;
    this.#start([]);
    const numbers = new Int32Array(old.length);
    const renumber = (state: number): number => {
      const at = state - this.lastSettled - 1;
      return at < 0 ? state : (numbers[at] ||= this.#numberOf(old[at]));
    };
    cursor.state = renumber(cursor.state);
    for (let i = 0; i < kept.length; i++) kept[i] = renumber(kept[i]);
    this.#room = {
      states: Math.max(TABLE_STATES, 2 * this.#states.length),
      weight: Math.max(ROOMY_WEIGHT, 2 * this.#weight),
    };
  }

  #start(held: Held): number {
    return this.#numberOf({ held, threads: this.#matchers.map(({ initial }) => initial) });
  }

  #step(threads: readonly Threads[], classes: readonly number[]): Threads[] {
    return this.#matchers.map((matcher, i) =>
      classes.reduce((own, character) => matcher.step(own, this.#letters[i][character]), threads[i]),
    );
  }

  #numberOf(state: State): number {
    const { held, threads } = state;
    const sure = this.#matchers.map((matcher, i) => matcher.isSure(threads[i]));
    if (threads.every((own, i) => sure[i] || own.length === 0)) {
      const settled = sure.reduce((number, isSure, i) => (isSure ? number + (1 << i) : number), 1);
      if (!(settled in this.#states)) this.#store(settled, state);
      return settled;
    }
    const key = `${held.join()};${threads.join(';')}`;
    let number = this.#numbers.get(key);
    if (number === undefined) {
      this.#weight += threads.reduce((sum, own) => sum + own.length, STATE_WEIGHT);
      if (this.#weight > MAX_WEIGHT) {
        throw new LimitError('the automaton has too many states to be run on this grammar; unpack it first');
      }
      this.#numbers.set(key, (number = this.#states.length));
      this.#store(number, state);
    }
    return number;
  }

  #store(number: number, state: State): void {
    this.#states[number] = state;
    const last = this.#reader.end(state.held);
    let [least, most] = [0, Infinity];
    this.#step(state.threads, last).forEach((threads, i) => {
      const matcher = this.#matchers[i];
      const longestAccepted = matcher.accepts(threads) ? matcher.maxLength - last.length : -1;
      if (this.#wanted[i]) most = Math.min(most, longestAccepted);
      else if (longestAccepted === Infinity) most = -1;
      else least = Math.max(least, longestAccepted + 1);
    });
    if (256 * number >= this.table.length && number < TABLE_STATES) {
      this.table = lengthened(this.table, 4 * this.table.length);
    }
    if (2 * number >= this.#selectedLengths.length) {
      const wider = new Float64Array(4 * number);
      wider.set(this.#selectedLengths);
      this.#selectedLengths = wider;
    }
    this.#selectedLengths.set([least, most], 2 * number);
  }
}
