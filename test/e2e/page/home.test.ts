import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { scratchFile } from '../../support/scratch.js';
import {
  browserTest,
  button,
  download,
  expectAccessible,
  expectText,
  openTab,
  region,
  sessionPath,
  startProduct,
} from './browser.js';
import { HUMAN } from './teacher.js';

const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');

async function errorBeside(page: Page, label: string) {
  const field = page
    .getByRole('textbox', { name: label, exact: true })
    .and(page.locator('[aria-invalid=true]:focus'));
  return page.locator(`[id="${await field.getAttribute('aria-describedby')}"]`).innerText();
}

browserTest('starts each example in one click, and lists sessions live', async () => {
  const { url } = await startProduct();
  const [page, list] = [await openTab(url), await openTab(url)];
  await expectText(list, 'No sessions yet');
  await expectAccessible(list);
  for (const [name, outcome] of [
    ['Numbers in JSON', 'Exactly right'],
    ['The sixth-last letter is a', 'The result: 7 states'],
    ['A shop’s checkout', 'The result: 3 states'],
    ['The second-last letter is a', 'Is this word in the language?'],
  ]) {
    await page.getByRole('link', { name: 'Sessions' }).click();
    await page.getByRole('button', { name }).click();
    await expectText(page, outcome);
  }
  const badges = () => region(list, 'Sessions').locator('.badge').allTextContents();
  await expect.poll(badges).toEqual(['Your turn', 'Done', 'Done', 'Done']);
  await button(page, 'Pause').click();
  await expect.poll(badges).toContain('Paused');
  await button(page, 'Resume').click();
  await expectText(page, 'Is this word in the language?');

  await list.getByRole('link', { name: 'The second-last' }).click();
  await button(page, 'Delete this session').click();
  await button(page, 'Delete').click();
  await expectText(list, 'No such session');
  await expect.poll(() => region(page, 'Sessions').getByRole('listitem').count()).toBe(3);
});

browserTest('shows each error beside its field', async () => {
  const page = await openTab((await startProduct()).url);
  const start = () => button(page, /^Start (teach|learn)ing$/).click();
  await start();
  expect(await errorBeside(page, 'Words in the language')).toMatch(/two or three examples/);
  await page.getByLabel('Symbols').fill('a b');
  await page.getByText('More examples').click();
  await page.getByLabel('Words in the language').fill('a');
  await page.getByLabel('Words not in it').fill('abc');
  await start();
  expect(await errorBeside(page, 'Words not in it')).toMatch(/"c", is not in the alphabet/);

  await page.getByLabel('A regex').check();
  await page.getByLabel('Pattern', { exact: true }).fill('(a');
  await start();
  expect(await errorBeside(page, 'Pattern')).toMatch(/group/i);
  await page.getByLabel('Pattern', { exact: true }).fill('a');
  await page.getByText('Name and settings').click();
  await page.getByLabel('Most states').fill('0');
  await page.getByText('Name and settings').click();
  await start();
  expect(await errorBeside(page, 'Most states')).toMatch(/1/);
  await expectAccessible(page);

  await page.getByLabel('An HTTP system').check();
  await button(page, 'Try one word').click();
  expect(await errorBeside(page, 'URL')).toMatch(/give the address/i);
  await page.getByLabel('URL', { exact: true }).fill('http://127.0.0.1:1/no-placeholder');
  await start();
  expect(await errorBeside(page, 'URL')).toMatch(/must hold \{word\}/);
  await expectAccessible(page);
});

browserTest('reads uploaded automata and word lists in the encodings that people save', async () => {
  const product = await startProduct();
  const page = await openTab(product.url);
  await page.getByLabel('An automaton').check();
  const dot = 'digraph { q [shape=doublecircle]; p -> q [label="é"]; q -> p [label="b"] }';
  await page.getByLabel('Upload a file').setInputFiles(scratchFile('loop.dot', Buffer.from(dot, 'latin1')));
  await expectText(page, 'This file is not UTF-8');
  await button(page, 'Start learning').click();
  expect(await errorBeside(page, 'Automaton')).toMatch(/“Initial states”/);
  await expectAccessible(page);
  await page.getByLabel('Initial states').fill('p');
  await page.getByText('Examples', { exact: true }).click();
  const labels = utf16('word;accepted\r\né;yes\r\néb;yes\r\n');
  await page.getByLabel('Upload a word list').setInputFiles(scratchFile('words.csv', labels));
  await expectText(page, '2 words, 2 with a label');
  await button(page, 'Start learning').click();
  await expectText(page, 'The result: 2 states');
  await expectText(page, '"éb" is labelled accepted, but the teacher rejects it');

  const pupil = await product.openSession({ ...HUMAN, alphabet: ['b', 'é'] });
  await pupil.getByRole('link', { name: 'Answers', exact: true }).click();
  await region(pupil, 'Import answers')
    .getByLabel('Upload a word list')
    .setInputFiles(scratchFile('bad.csv', 'word,label\nb,1\nx,0\n'));
  await expectText(pupil, /line 3.*"x"/i);
  await pupil.getByLabel('Upload a word list').setInputFiles(await download(page, 'Answers (CSV)'));
  const { total } = await product.api(`${sessionPath(page)}/answers`);
  await expectText(pupil, `Imported ${total} new answers`);
  expect(await product.answersIn(pupil)).toEqual(await product.answersIn(page));

  await pupil
    .getByLabel('Upload a word list')
    .setInputFiles(scratchFile('clash.tsv', 'word\tlabel\né\tno\n'));
  await expectText(pupil, 'Nothing was imported');
  await button(pupil, 'Import it, and overrule them').click();
  await expect.poll(() => product.answersIn(pupil)).toMatchObject({ é: false });
});

browserTest('moves a session to another server as one file', async () => {
  const examples = [{ word: 'ab', accepted: true }];
  const page = await (await startProduct()).openSession({ ...HUMAN, name: 'Traveller', examples });
  const file = await download(page, 'Whole session, to import');
  const elsewhere = await openTab((await startProduct()).url);
  await elsewhere.getByLabel('Import').setInputFiles(scratchFile('other.json', '{"hello": 1}'));
  await region(elsewhere, 'Sessions').getByRole('alert').waitFor();
  await elsewhere.getByLabel('Import').setInputFiles(file);
  await expectText(elsewhere, /Traveller[^]*Latest answers[^]*a\s+b\s+Yes/);
});
