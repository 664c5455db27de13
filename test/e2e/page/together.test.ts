import { expect } from 'vitest';
import {
  browserTest,
  button,
  expectAccessible,
  expectText,
  openTab,
  region,
  startProduct,
} from './browser.js';
import { askedWord, HUMAN, nextTurn } from './teacher.js';

browserTest("two people see each other's answers, and a disagreement until it is settled", async () => {
  const ada = await (await startProduct()).openSession(HUMAN);
  const bob = await openTab(ada.url());
  await ada.getByText('Others see you as').click();
  await ada.getByLabel('Your name').fill('Ada');
  await button(ada, 'Use it').click();

  const first = await nextTurn(bob);
  expect(await askedWord(ada)).toEqual([]);
  await button(ada, 'No').click();
  await nextTurn(bob, first);
  await expectText(bob, /ε\s+By Ada/);

  await bob.getByText('Give an example').click();
  await bob.getByLabel('Example word').fill('ε');
  await button(bob, 'In the language').click();
  await expectText(bob, /ε\s+is rejected, as Ada answered, but you said accepted/);
  await expectText(ada, /ε\s+is rejected, as you answered, but Visitor \d+ said accepted/);
  expect(await region(ada, 'Latest answers').getByLabel('No', { exact: true }).isChecked()).toBe(true);
  await expectAccessible(bob);

  await button(bob, 'Change it to accepted').click();
  await expectText(ada, /Changed by Visitor \d+; you said rejected/);
  await ada.getByText('Two answers disagree').waitFor({ state: 'detached' });
});

browserTest(
  'a token signs the operator in, and a share link opens one session until it is revoked',
  async () => {
    const product = await startProduct({ token: 'open-sesame' });
    const other = await product.api('/sessions', { ...HUMAN, name: 'Private' });
    const owner = await product.openSession({ ...HUMAN, name: 'Shared' });
    await owner.getByLabel('Token').fill('wrong');
    await button(owner, 'Sign in').click();
    await expectText(owner, "not this server's token");
    await expectAccessible(owner);
    await owner.getByLabel('Token').fill('open-sesame');
    await button(owner, 'Sign in').click();

    await button(owner, 'Share').click();
    await button(owner, 'Make a link').click();
    const link = await owner.getByLabel('Link').inputValue();
    await expectAccessible(owner);
    const guest = await openTab(link);
    await button(guest, 'Yes').click();
    await region(owner, 'Latest answers').getByText('By Visitor').waitFor();
    expect(await button(guest, /Share|Pause|Delete/).count()).toBe(0);
    await guest.getByRole('link', { name: 'Answers', exact: true }).click();
    await guest.reload();
    await region(guest, '1 answer').waitFor();

    const astray = await openTab(link.replace(/sessions\/[^?]+/, `sessions/${other.id}`));
    await astray.getByRole('alert').waitFor();
    expect(await astray.content()).not.toContain('Private');

    await button(owner, 'Revoke all links').click();
    await expectText(guest, 'This link no longer works');

    const linked = await openTab(`${product.url}/#/?token=open-sesame`);
    await expectText(linked, 'Private');
    expect(linked.url()).not.toContain('sesame');
    await button(linked, 'Sign out').click();
    await linked.getByLabel('Token').waitFor();
  },
);
