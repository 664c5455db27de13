import type { LabelReading, MachineKind, ReadFormat } from '../../formats/options.js';
import type { Algorithm } from '../../learner/learners.js';
import { EMPTY_SYSTEM } from '../system/system-draft.js';
import type { Fields } from '../ui/use-draft.js';
import type { WordListFile } from '../words/word-list-file.js';
import type { SettingName, SettingTexts } from './settings.js';

/** The form for a new session or a comparison, as it is typed. */
export const EMPTY_DRAFT = {
  source: 'human' as 'human' | 'regex' | 'automaton' | 'system',
  name: '',
  symbols: '',
  algorithm: 'nl-lazy' as Algorithm,
  settings: {} as SettingTexts,
  prefixClosed: false,
  /** Which runs count, when a person's symbols are steps. */
  runs: 'finished' as 'finished' | 'unfinished' | 'no workflow',
  unspaced: false,

  examples: '',
  nonExamples: '',
  wordList: undefined as WordListFile | undefined,

  pattern: '',
  flags: '',
  partial: false,

  text: '',
  format: '' as ReadFormat | '',
  initial: '',
  accepting: '',
  labels: '' as LabelReading | '',
  machine: '' as MachineKind | '',

  system: EMPTY_SYSTEM,
  /** What the system is compared with. */
  rightSystem: EMPTY_SYSTEM,
  within: '',
  hints: '',
  hintFiles: [] as readonly { name: string; text: string }[],
};

export type Draft = typeof EMPTY_DRAFT;

/** The control for each JSON Pointer that an error may name. */
export type Places = Record<string, keyof Draft | SettingName>;

export type DraftProps = Fields<Draft>;
