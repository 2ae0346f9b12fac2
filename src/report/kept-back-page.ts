import { KEPT_BACK_MARK } from '../pages/label-marks.js';

const WORDINGS = {
  en: {
    back: '← All articles',
    title: 'Nothing can be checked here',
    text: 'This article is labelled as made with AI. Its source and its record were not published, so this page cannot check its text, or say who answers for it.',
  },
  zh: {
    back: '← 全部文章',
    title: '无法在此查验',
    text: '本文带有 AI 标识。它的源文件和来源记录没有公开，因此本页无法查验正文，也无法说明由谁负责。',
  },
};

/** Where the label of a post leads that is marked to be kept back. It holds nothing of the post. */
export function keptBackPage(articleLanguage = ''): string {
  const language = /^zh\b/i.test(articleLanguage) ? 'zh' : 'en';
  const { back, title, text } = WORDINGS[language];
  return `<!doctype html>
<html lang="${language}" ${KEPT_BACK_MARK}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="../../assets/icon.svg">
<link rel="stylesheet" href="../../assets/style.css">
</head>
<body>
<header><a href="../../">${back}</a></header>
<main><h1>${title}</h1><div class="verdict error" data-verdict="INCONCLUSIVE"><p>${text}</p></div></main>
</body>
</html>
`;
}
