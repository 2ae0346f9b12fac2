import { h } from './dom.js';
import { language, t } from './language.js';

/** Puts what the HTML came with into the reader's language, and adds the switch. */
export function dressFrame(isArticle: boolean): void {
  const reword = (selector: string, text: string): void => {
    if (language === 'zh') document.querySelector(selector)?.replaceChildren(text);
  };
  document.documentElement.lang = t('en', 'zh-CN');
  document.title = t(
    document.title,
    isArticle ? document.title.replace(/^Check: /, '查验：') : '查验文章',
  );
  document.querySelector('.unstarted')?.remove();
  if (isArticle) reword('header a', '← 全部文章');
  document
    .querySelector('main [role=status]')
    ?.replaceChildren(
      isArticle
        ? t('Checking this article in your browser…', '正在你的浏览器中查验本文…')
        : t('Loading…', '正在加载…'),
    );
  reword(
    'footer',
    '这些检查说明谁为文章负责，以及文章自身的文件是否被改动，但不能说明文章的内容属实。',
  );
  const other = t('zh', 'en');
  document
    .querySelector('header')
    ?.append(
      h('a', { href: `?lang=${other}`, lang: other, hreflang: other }, t('中文', 'English')),
    );
}
