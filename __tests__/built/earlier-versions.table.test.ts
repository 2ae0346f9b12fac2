import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { article, keyOf, receipted, WITH_KEY } from '../harness/articles.js';
import { hostFolder } from '../harness/browser.js';
import { cli } from '../harness/process.js';
import { ALICE, configWith, pathOf, postOn, startBlog } from '../harness/recorded.js';
import { checkIn } from '../harness/reports.js';
import { readFiles, scratch, under, writeFiles } from '../harness/scratch.js';
import { CONFIG, startWorld } from '../harness/world.js';
import { into, postPage, source, textOn } from './pages.js';

const TEXT = textOn('bees');
const everything = ({ files }) => JSON.stringify(files);

test("a renamed post's old name and old prompt are in no file of the site", async () => {
  const blog = await startBlog();
  const text = postOn('bees', '{prompt: hunter2}');
  await blog.publish(ALICE, { [pathOf('hunter2')]: text });
  await blog.publish(ALICE, { [pathOf('hunter2')]: null, [pathOf('bees')]: text });
  await blog.publish(ALICE, { [pathOf('bees')]: postOn('bees') });
  const cwd = writeFiles(blog.repo.clone(), { 'public/a.html': postPage('On bees', TEXT) });
  expect(Object.values(readFiles(join(cwd, '.ai-audit'))).join()).toContain('hunter2');

  const result = await into(cwd);
  expect(result.entries).toMatchObject([{ receipted: true, confirmed: true }]);
  expect(everything(result)).not.toContain('hunter2');
  expect(Object.keys(result.files).filter((path) => path.endsWith('.intoto.json'))).toHaveLength(1);
});

test("an asset that was taken out is named neither under audit/ nor in the generator's copy, and the ledger still holds", async () => {
  const world = await startWorld();
  const config = configWith({ manifests: 'author' });
  world.repo.commit(config);
  const version = (assets = {}) =>
    world.article('posts/bees', { page: source('Bees', TEXT), content: 'index.md', assets });
  const { folder, files, manifest } = version();
  for (const change of [
    version({ 'hunter2.csv': '1' }).files,
    { ...files, [`${folder}/hunter2.csv`]: null },
  ]) {
    world.land(ALICE, change);
    await world.receipt({ inputs: WITH_KEY });
  }
  const copied = under('public/bees', { ...world.repo.filesOf(folder), 'index.md': null });
  const cwd = writeFiles(world.repo.clone(), {
    ...copied,
    'public/bees/index.html': postPage('Bees', TEXT),
  });
  expect(Object.values(copied).join()).toContain('hunter2');

  for (let run = 0; run < 2; run++) expect(everything(await into(cwd))).not.toContain('hunter2');
  const { url } = await hostFolder(join(cwd, 'public'));
  const address = `${url}audit/verify/${manifest.article.id}/`;
  const { report } = await world.verify(config, [address, '--config', CONFIG]);
  expect(
    ['ledger_valid', 'verifier_untouched'].map((name) => checkIn(report, name).status),
  ).toEqual(['pass', 'pass']);
  const inFolder = (prefix: string) => Object.keys(readFiles(join(cwd, prefix, 'verifier'))).sort();
  expect(inFolder('public/bees')).toEqual(inFolder(`public/audit/${folder}`));
});

test('what the build says of an article names no file that is kept back, and quotes no source that is', async () => {
  const bundle = (name: string, options = {}) =>
    article(`posts/${name}`, { page: source(name, textOn(name)), content: 'index.md', ...options });
  const bees = bundle('bees', { files: { 'hunter2.txt': '' } });
  const twin = bundle('hunter2', { edit: (m) => (m.article.id = bees.manifest.article.id) });
  const wasps = bundle('wasps', { page: source('wasps', textOn('wasps'), 'ai: {hunter2: 1}') });
  const result = await into(
    scratch({
      ...configWith({ manifests: 'author', 'publish-sources': false }),
      ...bees.files,
      ...twin.files,
      ...wasps.files,
      'public/bees.html': postPage('bees', textOn('bees')),
      'public/wasps.html': postPage('wasps', textOn('wasps')),
    }),
  );
  expect(result.entries.map(({ verdict }) => verdict)).toEqual(['FAIL', 'PASS_WITH_CAVEATS']);
  expect(everything(result)).not.toContain('hunter2');
});

test("the reason of a deleted article's waiver is not published", async () => {
  const [kept, gone] = [receipted('finance/kept'), receipted('finance/gone')];
  const waivers = [kept, gone].map(({ manifest }, index) => ({
    article: manifest.article.id,
    checks: ['skill_repo_public'],
    reason: ['Its host has closed.', 'hunter2'][index],
  }));
  const rules = { waivers, 'publisher-keys': [keyOf('publisher').publicKey] };
  const cwd = scratch({ [CONFIG]: JSON.stringify(rules), ...kept.files });
  await cli(['site', '--offline', '--out', 'out'], { cwd });
  const settings = JSON.parse(String(readFiles(cwd)['out/site.json']));
  expect(settings.waivers).toEqual([waivers[0]]);
});
