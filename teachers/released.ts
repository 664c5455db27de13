import type { ModelInput } from '../automata/nfa/model.js';
import type { Capture, Described, ReplyTest, StepDescription } from './description.js';

type Tested<Description> = Omit<Description, 'accept' | 'reject' | 'output'> & {
  accept: ReplyTest;
  reject: ReplyTest;
};

type Step = Omit<StepDescription, 'capture' | 'output'> & {
  capture?: Record<string, Exclude<Capture, { matches: string }>>;
};

/**
 * A teacher that answers yes or no. The package exports it as `TeacherDescription`, and programs read it and switch
 * over it, so it gains optional fields only: no new `type`, and no new member of a union.
 */
export type AcceptorDescription =
  | Described<'regex' | 'human' | 'http' | 'named'>
  | (Omit<Described<'automaton'>, 'automaton'> & { automaton?: ModelInput })
  | Tested<Described<'request'>>
  | (Omit<Tested<Described<'steps'>>, 'reset' | 'steps'> & {
      reset: string | Step;
      steps: Record<string, string | Step>;
    })
  | Omit<Described<'command'>, 'output'>
  | Omit<Described<'module'>, 'output'>
  | Omit<Described<'queue'>, 'outputs'>;
