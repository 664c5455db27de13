import type { Fields } from '../ui/use-draft.js';

/** A test on a reply, as it is typed. */
export const EMPTY_TEST = { status: '', text: '', json: '' };
export const EMPTY_STEP = { name: '', request: '', body: '', captures: '' };

export type TestDraft = typeof EMPTY_TEST;
export type StepDraft = typeof EMPTY_STEP;

/** How a system is reached and its replies are read, as it is typed. */
export const EMPTY_SYSTEM = {
  style: 'request' as 'request' | 'steps' | 'http' | 'json' | 'named' | 'regex',
  curl: '',
  curlWord: '',

  method: 'GET',
  url: '',
  headers: '',
  body: '',

  base: '',
  reset: EMPTY_STEP,
  steps: [EMPTY_STEP, EMPTY_STEP] as readonly StepDraft[],
  isolated: false,

  /** Whether what it answers is learned, and not only yes or no. */
  outputs: false,
  accept: { ...EMPTY_TEST, status: '200' },
  reject: { ...EMPTY_TEST, status: '400, 422' },
  output: 'status',

  description: '',
  /** The description as the fields last gave it. One that differs was typed, and is never replaced. */
  generated: '',
  named: '',
  pattern: '',

  /** The word to try. */
  word: '',
  /** What a description said besides, such as its time-out. */
  rest: {} as object,
};

export type SystemDraft = typeof EMPTY_SYSTEM;
export type SystemProps = Fields<SystemDraft>;
