import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { scratchFile } from '../../support/scratch.js';
import { pinCheck, shop, SHOP_INPUTS } from '../../support/shop.js';
import {
  browserTest,
  button,
  drawn,
  expectAccessible,
  expectText,
  openTab,
  region,
  sessionPath,
  startProduct,
  startService,
} from './browser.js';

const field = (page: Pick<Page, 'getByLabel'>, label: string) => page.getByLabel(label, { exact: true });

async function openSystemForm(url: string) {
  const page = await openTab(url);
  await page.getByLabel('An HTTP system').check();
  return page;
}

async function startLearning(page: Page, tests = 300) {
  await page.getByText('Name and settings').click();
  await page.getByLabel('Tests for each guess').fill(String(tests));
  await button(page, 'Start learning').click();
}

browserTest('goes from a curl command to a regex, over an expired token', async () => {
  let [token, lifetime] = ['first-secret', 60];
  const service = await startService(({ headers, body }) => {
    if (lifetime-- === 0) token = 'second-secret';
    if (headers.authorization !== `Bearer ${token}`) return [401];
    return [200, { valid: /^(\d{3}|none)$/.test(JSON.parse(body).code) }];
  });
  const product = await startProduct();
  const page = await openSystemForm(product.url);
  await expectText(page, 'thousands of odd requests');
  await field(page, 'Command').fill(
    `curl ${service}/check \\\n -H 'Authorization: Bearer ${token}' --json '{"code":"123"}'`,
  );
  await page.getByLabel('The value in it').fill('123');
  await button(page, 'Fill in the form').click();
  await expect.poll(() => field(page, 'Body').inputValue()).toBe('{"code":"{word}"}');
  await button(page, 'Try one word').click();
  await button(page, 'valid true').click();
  await page.getByLabel('A word to try first').fill('12');
  await button(page, 'Try one word').click();
  await expectText(page, /rejected\s+in \d+ ms\s+\{"valid":false\}/);
  await page.getByText('Hints, to find more forms').click();
  await page
    .getByLabel('Add hint files')
    .setInputFiles([
      scratchFile('check.js', 'if (code === "none") return true;'),
      scratchFile('logo.png', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')),
    ]);
  await expectText(page, /check\.js[^]*Skipped logo\.png/);
  await page.getByText('Send only some characters').click();
  await field(page, 'Characters').fill('[0-9a-z]');
  await expectAccessible(page);
  await startLearning(page);

  await expectText(page, /Stopped\..*401/);
  await button(page, 'Edit the system').click();
  const headers = page.getByLabel('One header a line');
  const shown = await headers.inputValue();
  expect(shown).toContain('authorization: ***');
  await headers.fill(shown.replace('authorization: ***', `authorization: Bearer ${token}`));
  await page.keyboard.press('Escape');
  await button(page, 'Edit the system').click();
  await expectAccessible(page);
  await button(page, 'Save and resume').click();
  await expectText(page, 'Tested, not proved');
  await expectText(page, /As a regex: (\\d\{3\}\|none|none\|\\d\{3\})/);
  await page.getByRole('group', { name: 'One accepted word of each form' }).getByText('none').waitFor();
  await page.getByLabel('Run a word').fill('907');
  await page.locator('.node.current.accepting').waitFor();
  await expectAccessible(page);

  const guest = await openTab((await product.api(`${sessionPath(page)}/shares`, {})).url);
  await expectText(guest, /Taught by an HTTP system\s+Download[^]*The result/);
  await page.getByRole('link', { name: 'Sessions' }).click();
  expect(await field(page, 'URL').inputValue()).toBe(`${service}/check`);
});

browserTest('learns the machine of a service with state, and tells which answer changed', async () => {
  const serve = (system) =>
    startService(({ url }) =>
      url.pathname === '/reset' ? (system.reset(), [204]) : [Number(system.step(url.pathname.slice(1)))],
    );
  const page = await openSystemForm((await startProduct()).url);
  await page.getByLabel('Step by step').check();
  await field(page, 'Address').fill(await serve(shop()));
  await page.getByLabel('Request that starts afresh').fill('POST /reset');
  await button(page, 'Add a step').click();
  for (const [i, input] of SHOP_INPUTS.entries()) {
    const step = page.getByRole('group', { name: `Step ${i + 1}` });
    await field(step, `Step ${i + 1}`).fill(input);
    await field(step, 'Request').fill(`POST /${input}`);
  }
  await page.getByLabel('What it answers').check();
  await page.getByLabel('A word to try first').fill('login pay');
  await button(page, 'Try one word').click();
  await expectText(page, /200\s+201\s+in \d+ ms/);
  await expectAccessible(page);
  await startLearning(page, 20);
  await expectText(page, 'The result: 2 states');
  await expectText(page, /201\s+first after login pay/);
  await page.getByLabel('Run a word').fill('login logout pay');
  await expectText(page, 'In state 0, having answered 401');
  await drawn(page);
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Answers', exact: true }).click();
  await page.getByLabel('Last output').selectOption('201');
  await expect
    .poll(async () => new Set(await page.locator('.output:last-child').allTextContents()))
    .toEqual(new Set(['201']));

  await button(page, 'Pin as baseline').click();
  await button(page, 'Pin it').click();
  await button(page, 'Check now').click();
  await expectText(page, 'Nothing has changed');
  await button(page, 'Edit the system').click();
  await field(page, 'Address').fill(await serve(shop({ paid: '200' })));
  await button(page, 'Save').click();
  await button(page, 'Check now').click();
  await expectText(page, /after login pay: was\s+201\s*, is\s+200/);
  await page.getByRole('group', { name: 'The system now' }).locator('.node.current').waitFor();
  await expectAccessible(page);
});

browserTest('lists the words of each error of a validator, and compares it with a regex', async () => {
  const service = await startService(({ url }) => {
    const [status, code] = pinCheck([url.searchParams.get('q')]).split(' ');
    return [Number(status), { error: { code } }];
  });
  const page = await openSystemForm((await startProduct()).url);
  await field(page, 'URL').fill(`${service}/?q={word}`);
  await page.getByLabel('What it answers').check();
  await page.getByLabel('A word to try first').fill('12');
  await button(page, 'Try one word').click();
  await button(page, 'error.code "too_short"').click();
  await expectText(page, /422 too_short\s+in \d+ ms/);
  await startLearning(page);
  await expectText(page, /422 too_short\s+\\d\{0,3\}/);
  await drawn(page);
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Compare' }).click();
  const [left, right] = ['The left system', 'The right system'].map((name) => region(page, name));
  await left.getByLabel('A regex').check();
  await left.getByLabel('Pattern').fill('\\d{4}');
  await button(page, 'Compare them').click();
  await field(right, 'URL').and(page.locator('[aria-invalid=true]')).fill(`${service}/?q={word}`);
  await page.getByLabel('Words worth trying').fill('1234');
  await page.getByLabel('Most words').fill('500');
  await button(page, 'Compare them').click();
  await region(page, 'They differ')
    .getByRole('row', { name: /^(\d ){5}rejected accepted$/ })
    .first()
    .waitFor();
  await expectAccessible(page);
});
