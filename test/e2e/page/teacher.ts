import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { allWords, modelAccepts } from '../../support/automata.js';
import { button, sessionPath } from './browser.js';

export type Language = (word: string[]) => boolean;

export const secondLastIsA: Language = (word) => word.at(-2) === 'a';

export const HUMAN = { teacher: { type: 'human' }, alphabet: ['a', 'b'] };

/** What a screen reader would be told of the current question. */
const announcement = (page: Page) => page.locator('.stage > [role=status]').textContent();

export async function nextTurn(page: Page, previous = '') {
  let turn = '';
  await expect.poll(async () => ['', previous].includes((turn = await announcement(page)))).toBe(false);
  return turn;
}

export async function askedWord(page: Page) {
  await page.locator('.asked .word').waitFor();
  return page.locator('.asked .chip:not(.empty)').allTextContents();
}

/**
 * Answers by the keys Y and N, gives shortest counterexamples, and approves a guess that is right.
 * Returns the words that were asked, once the language is learned or `most` of them are answered.
 */
export async function teach(page: Page, language: Language, most = Infinity) {
  const asked: string[][] = [];
  for (let turn = await nextTurn(page); !turn.includes('learned') && asked.length < most;) {
    if (turn.startsWith('Guess')) {
      await judge(page, language);
    } else {
      asked.push(await askedWord(page));
      await page.keyboard.press(language(asked.at(-1)) ? 'y' : 'n');
    }
    turn = await nextTurn(page, turn);
  }
  return asked;
}

async function judge(page: Page, language: Language) {
  const reply = await page.request.get(new URL(`/api${sessionPath(page)}/questions`, page.url()).href);
  const { hypothesis } = await reply.json();
  const { alphabet } = hypothesis;
  const wrong = allWords<string>(alphabet, 6).find(
    (word) => modelAccepts(hypothesis, word) !== language(word),
  );
  if (!wrong) return button(page, /^Approve/).click();
  await page
    .getByLabel('Try any word')
    .fill(wrong.join(alphabet.join('').length > alphabet.length ? ' ' : '') || 'ε');
  await button(page, /^It should be/).click();
}
