import { escapeHtml, jsonForScript } from '../core/markup.js';
import { STANDING_LABELS, type BuildRecord, type Standing } from '../flows/reader/site-data.js';

/** In a meta tag, since GitHub Pages sets no headers. Trusted Types shut off `innerHTML` and its kin. */
function contentSecurityPolicy(origins: readonly string[]): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self'",
    ["connect-src 'self'", ...new Set(origins)].join(' '),
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ].join('; ');
}

interface Page {
  title: string;
  /** The way up to the root of the site. Links are relative, so that it works under any path. */
  root: string;
  origins: readonly string[];
  record?: BuildRecord;
}

function page({ title, root, origins, record }: Page): string {
  const data =
    record && `<script type="application/json" id="record">${jsonForScript(record)}</script>\n`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${escapeHtml(contentSecurityPolicy(origins)).replaceAll('&#39;', "'")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="${root}assets/icon.svg">
<link rel="stylesheet" href="${root}assets/style.css">
<script defer src="${root}assets/unstarted.js"></script>
<script type="module" src="${root}assets/app.js"></script>
${data ?? ''}</head>
<body>
<header><a href="${root}">${record ? '← All articles' : 'ai-audit'}</a></header>
<main><p role="status">Loading…</p>
<p class="unstarted">The scripts of this page have not started, so nothing has been checked. Reload it, or try a newer browser. <span lang="zh">本页的脚本没有启动，因此没有做任何查验。请刷新，或换用较新的浏览器。</span></p>
<noscript><p>The checks run in your browser, and JavaScript is turned off, so nothing has been checked. <span lang="zh">查验在浏览器中进行，而 JavaScript 已关闭，因此没有做任何查验。</span></p></noscript></main>
<footer>These checks show who answers for an article, and whether its own files have changed. They do not show that it is true.</footer>
</body>
</html>
`;
}

export const indexPage = (origins: readonly string[]): string =>
  page({ title: 'Check an article', root: './', origins });

export const verifyPage = (
  title: string,
  record: BuildRecord,
  origins: readonly string[],
): string => page({ title: `Check: ${title}`, root: '../../', origins, record });

const BADGE_COLORS: Record<Standing, string> = {
  PASS: '#1a7f37',
  PASS_WITH_CAVEATS: '#8a6100',
  UNCONFIRMED: '#57606a',
  INCONCLUSIVE: '#57606a',
  FAIL: '#c62828',
};

/** It is a picture of the past, so it says when. */
export function badge(standing: Standing, checkedAt: string): string {
  const words = `${STANDING_LABELS[standing].toLowerCase()} · checked ${checkedAt.slice(0, 10)}`;
  const [left, right] = [58, Math.round(words.length * 6.1) + 14];
  const text = (content: string, x: number, width: number): string =>
    `<text x="${x + 7}" y="14" textLength="${width - 14}">${content}</text>`;
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${left + right}" height="20" role="img"><title>ai-audit: ${words}</title>` +
    `<rect width="${left + right}" height="20" rx="3" fill="${BADGE_COLORS[standing]}"/><path d="M3 0h${left - 3}v20H3a3 3 0 0 1-3-3V3a3 3 0 0 1 3-3" fill="#24292f"/>` +
    `<g fill="#fff" font-family="Verdana,sans-serif" font-size="11">${text('ai-audit', 0, left)}${text(words, left, right)}</g></svg>\n`
  );
}
