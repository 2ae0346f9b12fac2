import type { Editor } from '../checks/engine/policy.js';
import { isAuthorsWord, type Account } from '../core/account.js';
import { baseName } from '../core/paths.js';
import { SITE_RECORD } from '../core/results.js';
import { count, digitsOf } from '../core/words.js';
import type { Reading } from '../flows/reader/read-article.js';
import { resultIn, stateOfFiles } from '../flows/reader/witnesses.js';
import { tryRepoUrl } from '../manifest/repo-url.js';
import type { Manifest } from '../manifest/types.js';
import {
  authorSentences,
  reviewSentences,
  shownName,
  USE_WORDS,
  type Sentence,
} from '../pages/account-words.js';
import { h, link, time, type Content } from './dom.js';
import { language, t } from './language.js';
import { isOpen, sentenceOf } from './result-words.js';

const answer = (question: string, ...sentences: Content[]): HTMLElement =>
  h(
    'section',
    { class: 'card' },
    h('h2', {}, question),
    sentences.map((sentence) => sentence && h('p', {}, sentence)),
  );

const worded = (sentence: Sentence): Content =>
  sentence.map((part) => (typeof part === 'string' ? part : h('bdi', {}, shownName(part.name))));

interface Surroundings {
  articleUrl?: string;
  /** Absent where the author's account is not to be linked. */
  accountsUrl?: string;
  editor?: Editor;
}

function whatView({ article }: Manifest, { keptByBot }: Account, articleUrl?: string): HTMLElement {
  const [words, files] = [article.word_count, article.assets?.length];
  // Jekyll and Hexo mark their folder of posts with an underscore.
  const category = article.category.replace(/^_/, '');
  const license =
    article.license === 'ARR' ? t('all rights reserved', '保留所有权利') : article.license;
  return answer(
    t('What was produced?', '这是什么？'),
    t(
      `An article${words === undefined ? '' : ` of ${count(words, 'word')}`} in ${category}${files ? `, with ${count(files, 'other file')}` : ''}.`,
      `“${category}”栏目的一篇文章${words === undefined ? '' : `，约 ${digitsOf(words)} 字`}${files ? `，另有 ${files} 个文件` : ''}。`,
    ),
    keptByBot &&
      t(
        'The record covers its text, and no image or other file.',
        '记录只涵盖正文，不包括图片及其他文件。',
      ),
    license
      ? t(`Licence: ${license}.`, `使用许可：${license}。`)
      : !keptByBot && t('No licence is declared.', '未声明使用许可。'),
    articleUrl && link(articleUrl, t('Read the article', '阅读原文')),
  );
}

function recipeView({ skill, generation }: Manifest, account: Account): Content {
  const model = generation.model && h('b', {}, h('bdi', {}, generation.model));
  const says = isAuthorsWord(account)
    ? t('The author says: ', '据作者所述：')
    : t('The manifest says: ', '据来源清单：');
  if (!skill)
    return [
      model
        ? [says, t(['the model ', model, '. '], ['由模型 ', model, ' 写成。'])]
        : t('No model is named. ', '未注明模型。'),
      // The bot pins a post's recipe only when it gives the receipt.
      account.receipted
        ? t('No recipe was published.', '未公开生成方案。')
        : t('The manifest names no recipe.', '来源清单没有注明生成方案。'),
    ];
  const recipe = link(tryRepoUrl(skill.repo_url)?.url ?? '', h('bdi', {}, skill.name));
  const version = h('code', {}, skill.repo_commit.slice(0, 10));
  return [
    says,
    t(
      ['the model ', model, ', following the recipe ', recipe, ' at version ', version, '.'],
      ['由模型 ', model, ' 按照生成方案 ', recipe, '（版本 ', version, '）写成。'],
    ),
  ];
}

function howView(manifest: Manifest, reading: Reading): HTMLElement {
  const { account, source, original } = reading;
  const [{ generation }, { use }] = [manifest, account];
  // What a flag means depends on its publication's config, which a copy does not come with.
  const isUnknownCopy =
    source !== undefined &&
    resultIn(reading, SITE_RECORD) &&
    (!original?.isSame || original.row.use !== undefined);
  return answer(
    t('What produced it?', '由什么生成？'),
    use
      ? h('b', {}, USE_WORDS[language][use], t('.', '。'))
      : isUnknownCopy &&
          t(
            'This site has no record of how AI was used for this text. Its source, shown below, may say.',
            '本站没有这份正文如何使用 AI 的记录，下方的源文件中可能有说明。',
          ),
    recipeView(manifest, account),
    generation.harness && t(`Run with ${generation.harness}.`, `运行工具：${generation.harness}。`),
  );
}

/** A signature is on the manifest, and reaches the article only through the hashes in that. */
function signatureView(reading: Reading): Content {
  const signature = resultIn(reading, 'signature_valid');
  // A post that the bot records is not asked for one.
  if (!signature) return undefined;
  if (signature.status !== 'pass') return sentenceOf(signature);
  const files = stateOfFiles(reading);
  if (files === 'wrong')
    return t(
      'The signature is for other files than these, so it does not vouch for them.',
      '签名针对的不是这些文件，因此不能为它们担保。',
    );
  if (files !== 'intact')
    return t(
      'The manifest is signed. Not all of the files that it describes could be compared with it.',
      '来源清单带有签名，但它所描述的文件未能全部比对。',
    );
  const key = resultIn(reading, 'key_registered');
  if (key?.status === 'pass')
    return t('Signed with a key registered to that account.', '已用该账号登记的密钥签名。');
  return key && !key.unchecked
    ? t(
        'Signed with a key that is not tied to a named account.',
        '已签名，但密钥未与所注明的账号关联。',
      )
    : t(
        'Signed, with a key whose owner was not checked here.',
        '已签名，但这里没有核对密钥属于谁。',
      );
}

function whoView({ author }: Manifest, reading: Reading, accountsUrl?: string): HTMLElement {
  const { account } = reading;
  const hasWallet =
    resultIn(reading, 'wallet_sig_valid')?.status === 'pass' && stateOfFiles(reading) === 'intact';
  return answer(
    t('Who answers for it?', '谁为它负责？'),
    !account.author && t('No author is named.', '未注明作者。'),
    ...authorSentences(account, language).map(worded),
    author.github &&
      accountsUrl &&
      link(
        `${accountsUrl}/${author.github}`,
        t(`The account @${author.github}`, `账号 @${author.github}`),
      ),
    signatureView(reading),
    hasWallet && [
      t('Signed by the wallet ', '钱包签名：'),
      h('code', {}, author.wallet),
      t('.', ''),
    ],
  );
}

function untiedReceiptView(reading: Reading): Content {
  const tie = resultIn(reading, 'verifier_untouched');
  if (tie && tie.status !== 'pass' && !isOpen(tie)) return sentenceOf(tie);
  if (reading.account.undecided)
    return t(
      'It carries a receipt. A file could not be read, so it is not known whether that covers these files.',
      '本文带有回执。由于有文件无法读取，无法得知回执是否适用于这些文件。',
    );
  return stateOfFiles(reading) === 'wrong'
    ? t('Its receipt does not cover these files.', '它的回执不适用于这些文件。')
    : t(
        'It carries a receipt, which is not shown to be the publication’s for these files.',
        '本文带有回执，但无法表明那是刊物为这些文件出具的。',
      );
}

function receiptView({ verifier }: Manifest, reading: Reading): Content {
  if (!verifier)
    return reading.account.receipted
      ? t(
          'This site has a receipt for this version, which this copy lacks.',
          '本站有当前版本的回执，这份副本中没有。',
        )
      : t('It carries no receipt from the publication.', '本文没有附带刊物的回执。');
  if (!reading.isReceiptTied) return untiedReceiptView(reading);
  const { signer, status } = resultIn(reading, 'attestation_valid') ?? {};
  if (!signer) {
    const given = time(verifier.verified_at);
    return t(
      ["The receipt says that the publication's verifier checked it on ", given, '.'],
      ['回执称，刊物的校验程序于 ', given, ' 查验过本文。'],
    );
  }
  const workflow = h('code', {}, baseName(signer.workflow));
  const repository = link(`https://github.com/${signer.repository}`, signer.repository);
  const logged = time(signer.logged_at);
  return [
    t(
      [
        'The workflow ',
        workflow,
        ' of ',
        repository,
        ' signed the receipt, and a public log recorded that on ',
        logged,
        '.',
      ],
      [
        '仓库 ',
        repository,
        ' 的工作流 ',
        workflow,
        ' 为回执签了名，公开日志于 ',
        logged,
        ' 记录在案。',
      ],
    ),
    status !== 'pass' &&
      t(
        " Whether that is the publication's own is not confirmed.",
        '尚不能确认这是刊物自己的签名。',
      ),
  ];
}

/** The specification's four questions, in plain words. */
export function answersView(
  manifest: Manifest,
  reading: Reading,
  { articleUrl, editor, accountsUrl }: Surroundings,
): HTMLElement {
  const { account } = reading;
  const isWhole = reading.checked.every(
    ({ status, unchecked }) => status !== 'error' && !unchecked,
  );
  return h(
    'div',
    { class: 'answers' },
    whatView(manifest, account, articleUrl),
    howView(manifest, reading),
    whoView(manifest, reading, accountsUrl),
    answer(
      t('Who checked?', '谁查验过？'),
      isWhole
        ? t('Your browser did, just now.', '你的浏览器刚刚查验过。')
        : t(
            'Your browser did, just now, as far as it could.',
            '你的浏览器刚刚查验了它能查验的部分。',
          ),
      receiptView(manifest, reading),
      ...reviewSentences(account, language, editor).map(worded),
    ),
  );
}
