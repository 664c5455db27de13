import { expect, it } from 'vitest';
import { consult } from '../../../../engine/oracles/person/consult.js';
import { Amendments } from '../../../../server/sessions/jobs/amendments.js';
import { AnswerBook } from '../../../../server/sessions/jobs/answer-book.js';
import { allWords, modelAccepts } from '../../../support/automata.js';

/** Each starts in its first state, and may end in those whose name has a full stop. */
const ORDERS = {
  'refunds after delivery': {
    new: { create: 'open' },
    open: { pay: 'paid', cancel: 'end.' },
    paid: { ship: 'sent', cancel: 'end.' },
    sent: { deliver: 'done.' },
    'done.': { refund: 'end.' },
    'end.': {},
  },
  'refunds of whatever was paid': {
    new: { create: 'open' },
    open: { pay: 'paid', cancel: 'end.' },
    paid: { ship: 'sent', cancel: 'owed' },
    owed: { refund: 'end.' },
    sent: { deliver: 'done.' },
    'done.': { refund: 'end.' },
    'end.': {},
  },
};
const THREE_TRIES = {
  first: { try: 'second', enter: 'in.' },
  second: { try: 'third', enter: 'in.' },
  third: { enter: 'in.' },
  'in.': { leave: 'first' },
};

async function teachWorkflow(states, prefixClosed: boolean) {
  const alphabet = [...new Set(Object.values(states).flatMap(Object.keys))].sort();
  const stateAfter = (word) => word.reduce((state, step) => states[state]?.[step], Object.keys(states)[0]);
  const truth = (word) => stateAfter(word) !== undefined && (prefixClosed || stateAfter(word).endsWith('.'));
  const said = new Amendments(alphabet, new AnswerBook([]), { rules: [], disagreements: [] });
  const words = allWords(alphabet, alphabet.length > 3 ? 5 : 7);
  for (let screens = 0; screens < 40; screens++) {
    const outcome = await consult({
      ...said.opinions,
      alphabet,
      facts: said.facts,
      workflow: alphabet,
      settings: { prefixClosed },
    });
    if (outcome.status === 'done')
      return { screens, wrong: said.facts.filter(({ word, accepted }) => truth(word) !== accepted) };
    const { question } = outcome;
    if (question.situation) {
      const { after, asksEnd } = question.situation;
      const next = Object.keys(states[stateAfter(after)] ?? {});
      said.situate({ after, next, ends: asksEnd ? truth(after) : undefined }, prefixClosed);
    } else {
      const { round, hypothesis, samples } = question;
      const candidates = [...samples.accepted, ...samples.rejected, ...words];
      const counterexample = candidates.find((word) => modelAccepts(hypothesis, word) !== truth(word));
      said.judge({ round, counterexample, approve: !counterexample }, question);
    }
  }
}

it.each(Object.keys(ORDERS).flatMap((name) => [[name, true] as const, [name, false] as const]))(
  'an order with %s takes under ten screens (unfinished runs count: %s), and every stored answer is true',
  async (name, prefixClosed) => {
    const { screens, wrong } = await teachWorkflow(ORDERS[name], prefixClosed);
    expect(screens).toBeLessThan(10);
    expect(wrong).toEqual([]);
  },
);

it.each([true, false])(
  'tells apart situations that allow the same steps (unfinished runs count: %s)',
  async (prefixClosed) => {
    expect(await teachWorkflow(THREE_TRIES, prefixClosed)).toMatchObject({ wrong: [] });
  },
);
