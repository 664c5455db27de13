import { atField, InputError } from '../../automata/errors.js';
import { Machine } from '../../automata/machines/machine.js';
import { Nfa } from '../../automata/nfa/nfa.js';
import { type Behaviour, toMachine } from '../../formats/behaviour.js';
import { readBehaviour } from '../../formats/read.js';
import { compileRegex } from '../../formats/regex/compile.js';
import type { Language } from '../../library/decide-inclusion.js';
import { toLanguage } from '../../library/subset.js';
import type { Operand } from '../schemas/tools.js';

/** Reads the operands of one request, and keeps what was noticed on the way. */
export class Operands {
  readonly #notices: string[] = [];

  /** The reply, with the notices, its own included. */
  noted<Reply extends object>(reply: Reply): Reply & { notices?: string[] } {
    const notices = this.#notices.concat((reply as { notice?: string }).notice ?? []);
    return { ...reply, notice: undefined, ...(notices.length > 0 && { notices }) };
  }

  async language(field: string, operand: Operand): Promise<Language> {
    const { pattern, flags, partial, text, ...options } = operand;
    const notify = (notice: string): void => void this.#notices.push(`${field.slice(1)}: ${notice}`);
    const kinds = ['pattern', 'grammar', 'transitions'].filter((key) => key in operand);
    if (kinds.length > 1) throw new InputError(`give only one of ${kinds.join(' and ')}`, { field });
    if (pattern !== undefined) return atField(field, () => compileRegex({ pattern, flags, partial }, notify));
    if (text === undefined) return atField(field, () => toLanguage(operand));
    try {
      const { behaviour, notices } = await readBehaviour(text, options);
      notices.forEach(notify);
      return behaviour;
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.message, { field: `${field}/text` }) : error;
    }
  }

  async behaviour(field: string, operand: Operand): Promise<Behaviour> {
    const language = await this.language(field, operand);
    if (language instanceof Nfa || language instanceof Machine) return language;
    throw new InputError('expected an automaton: only /api/subset takes a grammar or a one-counter net', {
      field,
    });
  }

  async machine(field: string, operand: Operand): Promise<Machine> {
    const behaviour = await this.behaviour(
      field,
      'text' in operand ? { ...operand, outputs: true } : operand,
    );
    return atField(field, () => toMachine(behaviour));
  }
}
