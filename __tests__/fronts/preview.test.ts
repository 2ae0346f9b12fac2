import { beforeAll, expect, test } from '@jest/globals';
import { article } from '../harness/articles.js';
import { serving } from '../harness/authoring.js';
import { startBrowser } from '../harness/browser.js';
import { CHROMIUM, describeWith } from '../harness/needs.js';
import { scratch } from '../harness/scratch.js';
import { listen } from '../harness/server.js';

describeWith('Chromium', CHROMIUM)('an article in `serve`', () => {
  const chart = article('finance/图 #1', {
    page: '<output></output><script type="module" src="js/main.js"></script>',
    assets: {
      'js/main.js': `import { rows } from './rows.js'; document.querySelector('output').append(await rows());`,
      'js/rows.js': `export const rows = async () => (await fetch('data.csv?v=1')).text();`,
      'data.csv': 'year,loss',
    },
  });
  const draft = article('finance/draft');
  const folder = chart.folder.split('/').map(encodeURIComponent).join('/');
  const verifyPage = `verify/${chart.manifest.article.id}/`;
  let browser, url: string;

  async function open(address: string) {
    const page = await browser.newPage();
    await page.goto(address);
    return page;
  }
  const canRead = (page, address: string) =>
    page.evaluate((to) => fetch(to).then(Boolean, () => false), address);

  beforeAll(async () => {
    const cwd = scratch({ ...chart.files, ...draft.files });
    [browser, url] = await Promise.all([startBrowser(), serving(cwd, ['--offline'])]);
  });

  test.each([`${folder}/index.html`, `${folder}/`, folder, `preview/earlier-run/${folder}/`])(
    'runs its modules and reads its own data, from /%s',
    async (path) => {
      const page = await open(`${url}/${path}`);
      expect(await page.textContent('output:not(:empty)')).toBe('year,loss');
    },
  );

  test('is still in a sandbox, out of reach of the verify page and of other articles', async () => {
    const page = await open(`${url}/${folder}/`);
    expect(await page.evaluate('origin')).toBe('null');
    for (const other of ['../draft/index.html', `/${draft.folder}/index.html`, `/${verifyPage}`])
      expect([other, await canRead(page, other)]).toEqual([other, false]);
    const framed = await page.evaluate(async (address) => {
      const frame = Object.assign(document.createElement('iframe'), { src: address });
      await new Promise((loaded) => (document.body.appendChild(frame).onload = loaded));
      return frame.contentDocument;
    }, `/${verifyPage}`);
    expect(framed).toBeNull();
  });

  test('leads by a relative link to its verify page, which checks it', async () => {
    const page = await open(`${url}/${folder}/`);
    await page.evaluate(`location = '../../../${verifyPage}'`);
    await page.waitForURL(`${url}/${verifyPage}`);
    expect(await page.getAttribute('[data-check=assets_hash_match]', 'data-status')).toBe('pass');
  });

  test('cannot be read by another web page', async () => {
    const page = await open((await listen(() => ({ body: 'Elsewhere' }))).url);
    for (const path of [`${folder}/data.csv`, `preview/guess/${folder}/data.csv`, 'articles.json'])
      expect([path, await canRead(page, `${url}/${path}`)]).toEqual([path, false]);
  });

  test('is sent on only within the preview', async () => {
    const response = await fetch(`${url}/preview/x//example.com/`, { redirect: 'manual' });
    expect(response.headers.get('location')).toBe('/example.com/');
  });
});
