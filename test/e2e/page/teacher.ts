import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { allWords, modelAccepts } from '../../support/automata.js';
import { button, POLL, sessionPath } from './browser.js';

export type Language = (word: string[]) => boolean;

export const secondLastIsA: Language = (word) => word.at(-2) === 'a';

export const HUMAN = { teacher: { type: 'human' }, alphabet: ['a', 'b'] };

/** What a screen reader would be told of the current question, once it is not `previous`. */
export async function nextTurn(page: Page, previous = '') {
  let turn = '';
  const announcement = page.locator('.stage > [role=status]');
  await expect
    .poll(async () => ['', previous].includes((turn = await announcement.textContent())), POLL)
    .toBe(false);
  return turn;
}

export async function askedWord(page: Page) {
  await page.locator('.replies [aria-disabled=false]:enabled').first().waitFor();
  return page.locator('.asked .chip:not(.empty)').allTextContents();
}

/** The question that the server has open. */
async function openQuestion(page: Page) {
  return (await page.request.get(new URL(`/api${sessionPath(page)}/questions`, page.url()).href)).json();
}

/**
 * Answers by the keys Y and N, gives shortest counterexamples, and approves a guess that is right.
 * Returns the words that were asked, once the language is learned or `most` of them are answered.
 */
export async function teach(page: Page, language: Language, most = Infinity) {
  const asked: string[][] = [];
  while (asked.length < most) {
    const question = await openQuestion(page);
    await expect.poll(() => nextTurn(page), POLL).toMatch(announcementOf(question));
    if (question.kind === 'none') break;
    if (question.kind === 'equivalence') {
      await judge(page, question.hypothesis, language);
    } else {
      asked.push(await askedWord(page));
      await page.keyboard.press(language(asked.at(-1)) ? 'y' : 'n');
    }
    await expect.poll(() => openQuestion(page), POLL).not.toEqual(question);
  }
  return asked;
}

function announcementOf({ kind, words, round, hypothesis }) {
  if (kind === 'none') return 'The language is learned';
  if (kind === 'membership') return `Is ${words[0].join(' ') || 'the empty word'} in the language?`;
  return hypothesis.accepting.length > 0 ? `Guess ${round},` : 'Name a word';
}

async function judge(page: Page, hypothesis, language: Language) {
  const { alphabet } = hypothesis;
  const wrong = allWords<string>(alphabet, 7).find(
    (word) => modelAccepts(hypothesis, word) !== language(word),
  );
  const approval = button(page, /^Approve/).and(page.locator('[aria-disabled=false]'));
  if (!wrong) return approval.press('Enter');
  await approval.waitFor();
  await page
    .getByLabel(/any word/)
    .fill(wrong.join(alphabet.join('').length > alphabet.length ? ' ' : '') || 'ε');
  await button(page, /^It (should be|belongs)/).press('Enter');
}
