import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { folderWith, startServing, UNIVERSITY } from '../support/command.ts';
import { describeNeeding } from '../support/needs.ts';
import { shows, type, useBrowser } from './browser.ts';

const MARKUP = '<img src=x onerror=alert(1)><b>bold</b>';

describeNeeding(['Chromium'], 'the console', () => {
  const open = useBrowser();

  describe('on the university example', () => {
    let url: string;
    beforeAll(async () => {
      ({ url } = await startServing(['serve', UNIVERSITY]));
    });

    it('runs an example, proves a row by keyboard, shares the query and downloads the answer', async () => {
      const page = await open(url);
      await page.getByLabel('Examples').selectOption({ index: 3 });
      await shows(page.getByRole('gridcell'), 'Professor/Teacher');
      await page.getByRole('grid').press('Enter');
      const proof = page.getByRole('complementary', { name: 'Proof' });
      await shows(proof, 'stated by 3');
      await shows(proof.locator('.correspondence'), /2:Professor => 3:Teacher.*rules\.gamma:\d/);
      await page.keyboard.press('Escape');
      await proof.waitFor({ state: 'detached' });
      expect(await page.evaluate('document.activeElement.role')).toBe('grid');

      const [download] = await Promise.all([page.waitForEvent('download'), page.getByLabel('Download CSV').click()]);
      expect(readFileSync(await download.path(), 'utf8')).toMatch(/^x,y,z\r\nhttp:\/\/example.org\/2#Professor,/);
      await shows((await open(page.url())).getByRole('gridcell'), 'Professor/Teacher');
    });

    it('downloads CSV that is safe in a spreadsheet', async () => {
      const page = await open(url, 'SELECT ("=1+1" AS ?x) {}');
      await shows(page.getByRole('gridcell'), '=1+1');
      const [download] = await Promise.all([page.waitForEvent('download'), page.getByLabel('Download CSV').click()]);
      expect(readFileSync(await download.path(), 'utf8')).toBe("x\r\n'=1+1\r\n");
    });

    it('underlines a mistake in place, and explains an empty answer', async () => {
      const page = await open(url, 'q(x) <- G:class(Persn, x)');
      await shows(page.getByRole('alert'), 'Did you mean Person?');
      expect(await page.locator('.cm-lintRange-error').textContent()).toBe('Persn');
      await type(page, 'q(x) <- 3:relation(old, x, y), y > 99');
      await page.keyboard.press('ControlOrMeta+Enter');
      await shows(page.locator('.verdict'), /No rows.*y > 99/);
    });

    it('completes sources, classes and properties in both notations', async () => {
      const page = await open(url);
      for (const [typed, completed] of [
        ['q(x) <- 2:cl', 'q(x) <- 2:class('],
        ['q(x) <- 2:class(Pro', 'q(x) <- 2:class(Professor'],
        ['q(x) <- 3:class(Person, x), relation(ol', 'q(x) <- 3:class(Person, x), relation(old'],
        ['SELECT * { ?x a Teach', 'SELECT * { ?x a <http://example.org/3#Teacher>'],
      ]) {
        await type(page, typed);
        await page.keyboard.press('Control+Space');
        await page.locator('.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled) li').first().click();
        expect(await page.getByRole('textbox').textContent()).toBe(completed);
      }
    });

    it('shows graphs, yes or no, and the plan with its work', async () => {
      const page = await open(url, 'CONSTRUCT { ?x ?p ?y } { GRAPH <urn:source:1> { ?x ?p ?y FILTER(?y = 1968) } }');
      await shows(page.getByRole('row'), /Smithbirthyear1968/);
      await type(page, 'ASK { ?x a <http://example.org/3#Teacher> }');
      await page.getByRole('button', { name: 'Run' }).click();
      await shows(page.locator('.verdict'), 'Yes');
      await page.getByRole('button', { name: 'Plan' }).click();
      await shows(page.locator('.step.remote'), /source 2.*\d+ rows?[\d.]+ k?B[\d.]+ m?s/);
    });

    it('draws the map and the class tree, and fits a narrow dark window', async () => {
      const page = await open(url, undefined, { viewport: { width: 380, height: 700 }, colorScheme: 'dark' });
      await page.getByRole('link', { name: 'Map' }).click();
      await page.getByRole('button', { name: /^From 2 to 3/ }).press('Enter');
      await shows(page.getByRole('region', { name: 'Lines of Γ' }), '2:Graduate => 3:Student .');
      await shows(page.getByRole('region', { name: 'Findings' }), '0 errors');
      await page.getByRole('link', { name: 'Classes' }).click();
      await shows(page.locator('li li .class'), /^Teacherfrom 31 member$/);
      await page.locator('.class', { hasText: 'Person' }).getByRole('link').click();
      await shows(page.getByRole('status'), '3 rows');
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(380);
      const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor');
      expect(await background()).toBe('rgb(16, 19, 23)');
      await page.getByLabel('Use the light theme').click();
      await expect.poll(background).toBe('rgb(244, 245, 247)');
    });

    it('stays small at 100,000 rows, and cancels a query', async () => {
      const digits = (names) => names.map((name) => `VALUES ?${name} { 0 1 2 3 4 5 6 7 8 9 }`).join(' ');
      const page = await open(url, `SELECT * { ${digits([...'abcde'])} } ORDER BY ?a ?b ?c ?d ?e`);
      await shows(page.getByRole('status'), '100,000 rows in');
      await page.getByRole('grid').press('End');
      await shows(page.getByRole('row'), /^100,00099999$/);
      expect(await page.getByRole('row').count()).toBeLessThan(100);
      await type(page, `SELECT (SUM(?a + ?k) AS ?n) { ${digits([...'abcdefghijk'])} }`);
      await page.getByRole('button', { name: 'Run' }).click();
      await page.getByRole('button', { name: 'Cancel' }).click();
      await shows(page.getByRole('region', { name: 'Answer' }), 'cancelled');
    });
  });

  it('draws a link between namespaces at the sources that have them, and at G if none does', async () => {
    const folder = folderWith({
      'a.nt': '<http://a/id/1> <http://v/p> "a" .',
      'b.nt': '<http://b/people/by-number/1> <http://v/p> "b" .',
      'federation.yaml': `sources: {a: {files: a.nt}, b: {files: b.nt}}
links:
  - namespaces: ["http://a/id/", "http://b/people/"]
  - namespaces: ["http://a/id/", "http://elsewhere/"]`,
    });
    const page = await open((await startServing(['serve', folder])).url);
    await page.getByRole('link', { name: 'Map' }).click();
    await page.getByRole('button', { name: 'From b to a: 1 namespace link' }).press('Enter');
    const line = 'federation.yaml:3namespaces: <http://a/id/> <=> <http://b/people/>';
    await shows(page.getByRole('region', { name: 'Lines of Γ' }), line);
    const labels = await page.locator('.arrow').evaluateAll((arrows) => arrows.map(({ ariaLabel }) => ariaLabel));
    expect(labels).toEqual(['a to b', 'b to a', 'a to G', 'G to a'].map((ends) => `From ${ends}: 1 namespace link`));
  });

  it('asks for a token, shows markup as text, describes a resource, and says when a source goes down', async () => {
    const data = folderWith({ 'b.ttl': '<javascript:alert(1)> <http://v/note> "from b" .' });
    const agent = await startServing(['agent', join(data, 'b.ttl')]);
    const folder = folderWith({
      'a.ttl': `<http://a/ann> <http://v/note> "${MARKUP}" .`,
      'rules.gamma': 'a:<http://a/ann> <=> b:<javascript:alert(1)> .\na:<http://v/nite> => b:<http://v/note> .',
      'federation.yaml': `sources: {a: {files: [a.ttl]}, b: {url: "${agent.url}"}}\nrules: [rules.gamma]`,
    });
    const { url } = await startServing(['serve', join(folder, 'federation.yaml')], {
      env: { CONCORDAT_TOKEN: 'sesame' },
    });
    for (const route of ['schema', 'classes', 'resource']) expect((await fetch(`${url}/${route}`)).status).toBe(401);
    const page = await open(url, 'SELECT * { ?x <http://v/note> ?note }');
    await page.getByLabel('Token').fill('wrong');
    await page.keyboard.press('Enter');
    await shows(page.getByRole('alert'), 'refused');
    await page.getByLabel('Token').fill('sesame');
    await page.keyboard.press('Enter');

    await page.getByRole('gridcell', { name: MARKUP }).click();
    await shows(page.getByRole('complementary', { name: 'Proof' }), MARKUP);
    await page.getByRole('grid').getByRole('button').first().click();
    const resource = page.getByRole('complementary', { name: 'Resource' });
    await shows(resource, /Other namesjavascript:alert\(1\)Source a.*bold.*Source b.*from b/);
    expect(await resource.getByRole('link').allTextContents()).toEqual(['http://a/ann']);
    expect(await page.locator('.panes img, .panes b').count()).toBe(0);
    await page.getByRole('link', { name: 'Map' }).click();
    await shows(page.getByRole('region', { name: 'Findings' }), /rules\.gamma:2.*nite/);

    await agent.stop();
    await shows(page.getByRole('banner'), '1 of 2 sources down');
    await shows(page.locator('.node:not(.up)'), /^b/);
    await page.getByRole('link', { name: 'Query' }).click();
    await page.getByRole('button', { name: 'Run' }).click();
    await shows(page.getByRole('alert'), 'source b is unavailable');
    await page.getByRole('button', { name: 'Ask for a partial answer' }).click();
    await shows(page.getByRole('alert'), /Partial answerSource b did not answer/);
    await page.getByRole('gridcell', { name: MARKUP }).click();
    await shows(page.getByRole('complementary', { name: 'Proof' }), 'stated by a');
  });
});
