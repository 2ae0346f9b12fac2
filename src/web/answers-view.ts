import type { Editor } from '../checks/engine/policy.js';
import { count } from '../core/words.js';
import type { Reading } from '../flows/reader/read-article.js';
import { tryRepoUrl } from '../manifest/repo-url.js';
import type { Manifest } from '../manifest/types.js';
import { h, link, time, type Content } from './dom.js';

const answer = (question: string, ...sentences: Content[]): HTMLElement =>
  h(
    'section',
    { class: 'card' },
    h('h2', {}, question),
    sentences.map((sentence) => sentence && h('p', {}, sentence)),
  );

/** The specification's four questions, in plain words. */
export function answersView(
  manifest: Manifest,
  { checked, fromReceipt, fromBuild, reviewers }: Reading,
  {
    articleUrl,
    editor,
    accountsUrl = 'https://github.com',
  }: { articleUrl?: string; accountsUrl?: string; editor?: Editor },
): HTMLElement {
  const { article, skill, generation, author, verifier } = manifest;
  const passed = (name: string): boolean =>
    [...checked, ...fromReceipt, ...fromBuild].some(
      (check) => check.name === name && check.status === 'pass',
    );
  const size = article.word_count === undefined ? '' : ` of ${count(article.word_count, 'word')}`;
  const files = article.assets?.length
    ? `, with ${count(article.assets.length, 'other file')}`
    : '';
  const repo = tryRepoUrl(skill.repo_url);
  const account = author.github && link(`${accountsUrl}/${author.github}`, `@${author.github}`);
  const signing = passed('key_registered')
    ? 'Signed with a key registered to that account.'
    : 'Signed with a key that has not been tied to an account.';

  return h(
    'div',
    { class: 'answers' },
    answer(
      'What was produced?',
      `An article${size} in ${article.category}${files}.`,
      article.license
        ? `Licence: ${article.license === 'ARR' ? 'all rights reserved' : article.license}.`
        : 'No licence is declared.',
      articleUrl && link(articleUrl, 'Read the article'),
    ),
    answer(
      'What produced it?',
      [
        'The author says: the model ',
        h('b', {}, generation.model),
        ', following the recipe ',
        link(repo?.url ?? '', h('bdi', {}, skill.name)),
        ' at version ',
        h('code', {}, skill.repo_commit.slice(0, 10)),
        '.',
      ],
      generation.harness && `Run with ${generation.harness}.`,
    ),
    answer(
      'Who answers for it?',
      [
        author.display_name && [h('b', {}, h('bdi', {}, author.display_name)), ' '],
        account || (!author.display_name && 'No author is named.'),
      ],
      passed('signature_valid') ? signing : 'There is no valid signature.',
      passed('wallet_sig_valid') && [
        'Also signed by the wallet ',
        h('code', {}, author.wallet),
        '.',
      ],
    ),
    answer(
      'Who checked?',
      'Your browser did, just now.',
      verifier
        ? [
            "The receipt says that the publication's verifier did too, on ",
            time(verifier.verified_at),
            '.',
          ]
        : 'The publication has given it no receipt yet.',
      reviewers.length > 0 && `Reviewed by ${reviewers.map((login) => `@${login}`).join(', ')}.`,
      reviewers.length > 0 && editor && `Editor: ${editor.name} (${editor.contact}).`,
    ),
  );
}
