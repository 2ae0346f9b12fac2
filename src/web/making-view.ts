import type { Making } from '../checks/support/making.js';
import { clip, listSome } from '../core/words.js';
import { percent } from '../evidence/percent.js';
import type { Manifest } from '../manifest/types.js';
import { h, section, time, type Content } from './dom.js';
import { t } from './language.js';

const MOST_INPUTS = 50;

const RECIPES: Record<Making['recipe'], string> = {
  same: t(
    'In the log, the recipe that the article names was loaded.',
    '据日志，加载了本文所述的生成方案。',
  ),
  other: t(
    'In the log, another recipe was loaded than the one that the article names, or another version of it.',
    '据日志，加载的生成方案（或其版本）与本文所述的不同。',
  ),
  unknown: t(
    'In the log, a recipe was loaded. The extract does not show that it is the one that the article names.',
    '据日志，加载过一份生成方案，但摘录不能表明它就是本文所述的那一份。',
  ),
  none: t(
    'The extract shows no recipe being loaded, so it does not show that the one the article names was used.',
    '摘录中没有加载生成方案的记录，因此不能表明用了本文所述的生成方案。',
  ),
};

const names = (models: readonly string[]): Content => h('bdi', {}, clip(listSome(models, 5), 300));

function shareFacts({ writers, hasUnnamedWriter, share, lacksPrompt }: Making): Content[] {
  if (share === undefined)
    return [t('The article has no text that can be compared with it.', '本文没有可供比对的正文。')];
  if (share === 0)
    return [
      t(
        'The extract shows no model writing any of this text.',
        '摘录中没有模型写出本文任何正文的记录。',
      ),
    ];
  const writer = [
    writers.length > 0 && names(writers),
    writers.length > 0 && hasUnnamedWriter && t(' and ', ' 和'),
    hasUnnamedWriter && t('an unnamed model', '一个未具名的模型'),
  ];
  const amount = h('b', {}, percent(share));
  return [
    t(
      ['In the log, ', writer, ' wrote ', amount, ' of this text.'],
      ['据日志，本文正文的 ', amount, ' 由 ', writer, ' 写成。'],
    ),
    lacksPrompt &&
      t(
        'No prompt was found in the log, so any text that the model copied from its prompt counts in that figure.',
        '日志中没有找到提示词，因此模型若照抄了提示词里的文字，也会算在上述比例之内。',
      ),
    share < 1 &&
      t('The extract does not show who wrote the rest.', '摘录不能表明其余部分出自何处。'),
  ];
}

/** Each item is one thing that the extract shows. That they bear the article out is never said: a pass may rest on very little. */
function logView(making: Making, fits: boolean): Content {
  const { otherModels, recipe, period } = making;
  const [from, to] = period?.map(time) ?? [];
  return [
    h(
      'p',
      {},
      t(
        'The article comes with what it says is an extract from the log of the program that ran the model. Your browser has read it.',
        '本文附有一份摘录，据称出自运行模型的程序所留的日志。你的浏览器已读取这份摘录。',
      ),
    ),
    h(
      'ul',
      {},
      [
        ...shareFacts(making),
        otherModels.length > 0 &&
          t(
            ['The log has ', names(otherModels), ', which the article does not name.'],
            ['日志中有 ', names(otherModels), '，而本文没有提到。'],
          ),
        RECIPES[recipe],
        from &&
          to &&
          (from.textContent === to.textContent
            ? t(['The log dates the writing at ', from, '.'], ['日志所记的写作时间：', from, '。'])
            : t(
                ['The log dates the writing from ', from, ' to ', to, '.'],
                ['日志所记的写作时间：', from, ' 至 ', to, '。'],
              )),
      ].map((item) => item && h('li', {}, item)),
    ),
    h(
      'p',
      {},
      !fits &&
        t(
          'This does not confirm how the article says it was made. ',
          '以上内容未能印证本文所述的生成过程。',
        ),
      t(
        'A log is no proof: the program does not sign it, and its owner could have changed it.',
        '日志不能作为证明：程序不会为日志签名，持有者可以改动它。',
      ),
    ),
  ];
}

/** As text alone: an address that an author typed is no link of ours. */
function inputsView({ generation }: Manifest): Content {
  const { user_inputs: inputs = [], prompt_template_sha256: template } = generation;
  const file = (sha256?: string): Content =>
    sha256 && [t('A file with the fingerprint ', '一个文件，指纹为 '), h('code', {}, sha256)];
  const rows: [string, Content[]][] = inputs
    .slice(0, MOST_INPUTS)
    .map(({ role, value, url, sha256 }) => [
      clip(role, 100),
      [value && clip(value, 5000), url && clip(url, 1000), file(sha256)],
    ]);
  if (template) rows.push([t('System prompt', '系统提示词'), [file(template)]]);
  const more = inputs.length - MOST_INPUTS;
  return (
    rows.length > 0 && [
      h('h3', {}, t('What the article says the model was given', '据本文所述，提供给模型的内容')),
      h(
        'dl',
        { class: 'inputs' },
        rows.map(([role, parts]) => [
          h('dt', { dir: 'auto' }, role),
          parts.map((part) => part && h('dd', { dir: 'auto' }, part)),
        ]),
      ),
      more > 0 && h('p', {}, t(`And ${more} more.`, `另有 ${more} 项。`)),
    ]
  );
}

export function makingView(manifest: Manifest, making: Making | undefined, fits: boolean): Content {
  return section(
    t('How it was made', '生成过程'),
    making && logView(making, fits),
    inputsView(manifest),
  );
}
