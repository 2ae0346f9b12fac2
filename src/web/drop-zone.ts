import { InputError, messageOf } from '../core/errors.js';
import type { IndexEntry, SiteSettings } from '../flows/reader/site-data.js';
import { fill, h, notice, section, type Content } from './dom.js';
import { byPath, dropped, type DroppedFiles } from './dropped-files.js';
import { t } from './language.js';
import { trustRootFile } from './trust-root.js';
import { showWait } from './waiting.js';

const NOT_LOADED = t(
  'A part of this page could not be loaded, so nothing was checked. Reload it with the network on.',
  '本页有一部分未能加载，因此没有查验。请联网后刷新。',
);

const unreadable = (error: unknown): Content =>
  notice(
    error instanceof InputError
      ? t('That could not be opened, so nothing was checked.', '无法打开，因此没有查验。')
      : t('That could not be checked.', '无法查验。'),
    messageOf(error),
  );

/** Whether all has come that a check may need, so that the network can go. The list is drawn first. */
async function loadEverything(): Promise<boolean> {
  await new Promise((drawn) => setTimeout(drawn));
  const parts = await Promise.allSettled([trustRootFile(), import('./every-script.js')]);
  return parts.every(({ status }) => status === 'fulfilled');
}

/** The box comes last, so that a reader who sees it can turn the network off. */
function onceLoaded(box: HTMLElement): HTMLElement {
  const place = h(
    'div',
    {},
    h('p', { class: 'quiet' }, t('Loading the checks…', '正在加载查验程序…')),
  );
  const show = (isComplete = false): void => {
    const state = isComplete
      ? t(
          'This now works with the network off. What has to be asked of another site, such as the recipe, then stays unconfirmed.',
          '现在断开网络也能查验。届时需要向其他网站核对的内容（例如生成方案）无法确认。',
        )
      : t(
          'Some of the checks have not loaded. Reload this page before you turn the network off.',
          '部分查验程序未能加载。断开网络之前，请先刷新本页。',
        );
    fill(place, box, h('p', { class: 'quiet' }, state));
  };
  void showWait(place, loadEverything(), show).then(show);
  return place;
}

export function dropZone(settings: SiteSettings, entries: readonly IndexEntry[]): Content {
  const result = h('div', { class: 'dropped', tabindex: '-1' });
  let latest: unknown;
  const show = (view: () => Promise<Content>): void => {
    latest = view;
    fill(result, h('p', { role: 'status' }, t('Checking…', '正在查验…')));
    void showWait(result, view().catch(unreadable)).then((content) => {
      // A slow check must not put its verdict over that of a later drop.
      if (latest === view) fill(result, content).focus();
    });
  };
  const check = (files: Promise<DroppedFiles>): void => {
    show(async () => {
      const [given, code] = await Promise.all([
        files,
        import('./dropped-view.js').catch(() => undefined),
      ]);
      return code ? code.droppedView(given, { settings, entries, show }) : notice(NOT_LOADED);
    });
  };
  const picker = (label: string, attributes: Record<string, string>): HTMLElement => {
    const input = h('input', { type: 'file', ...attributes });
    input.addEventListener('change', () => {
      check(Promise.resolve(byPath(input.files)));
      input.value = '';
    });
    return h('label', { class: 'button' }, label, input);
  };

  document.addEventListener('dragover', (event) => {
    event.preventDefault();
  });
  // Left to the browser, a dropped page would be opened, and its scripts run.
  document.addEventListener('drop', (event) => {
    event.preventDefault();
    if (event.dataTransfer?.files.length) check(dropped(event.dataTransfer));
  });
  return section(
    t('Check your own copy', '查验你手中的副本'),
    onceLoaded(
      h(
        'div',
        { class: 'drop' },
        h(
          'p',
          {},
          t(
            'Drop an article’s folder, a ZIP of it, or an evidence bundle here. It is checked in this browser, and not uploaded.',
            '把文章的文件夹、它的 ZIP 压缩包或证据包拖到这里。查验在本浏览器中完成，不会上传。',
          ),
        ),
        picker(t('Choose a ZIP or a bundle', '选择压缩包或证据包'), { accept: '.zip' }),
        picker(t('Choose a folder', '选择文件夹'), { webkitdirectory: '' }),
      ),
    ),
    result,
  );
}
