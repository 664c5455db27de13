import type { LabelReading, MachineKind, ReadFormat } from '../../formats/options.js';
import type { Algorithm } from '../../learner/learners.js';
import type { WordListFile } from '../words/word-list-file.js';
import type { SettingName, SettingTexts } from './settings.js';

/** The form for a new session, as it is typed. */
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

  style: 'request' as 'request' | 'http' | 'json' | 'named',
  method: 'GET',
  url: '',
  headers: '',
  body: '',
  acceptStatus: '200',
  acceptText: '',
  rejectStatus: '400, 422',
  rejectText: '',
  description: '',
  named: '',
};

export type Draft = typeof EMPTY_DRAFT;

/** The control for each JSON Pointer that an error may name. */
export type Places = Record<string, keyof Draft | SettingName>;

export interface DraftProps {
  draft: Draft;
  change: (change: Partial<Draft>) => void;
  /** Shows an error beside the field that it names, and tells whether it names one. */
  point: (error: Error) => boolean;
  /** All that a control needs to show and change one entry. */
  bind: <Key extends keyof Draft>(
    key: Key,
  ) => { value: Draft[Key]; onChange: (value: Draft[Key]) => void; error: Error | undefined };
}
