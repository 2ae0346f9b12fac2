import { messageOf } from '../core/errors.js';
import type { IndexEntry, SiteSettings } from '../flows/reader/site-data.js';
import { fill, h, section, type Content } from './dom.js';
import { byPath, dropped, type DroppedFiles } from './dropped-files.js';
import { t } from './language.js';

export function dropZone(settings: SiteSettings, entries: readonly IndexEntry[]): Content {
  const result = h('div', { class: 'dropped', tabindex: '-1' });
  let latest: Promise<DroppedFiles> | undefined;
  const check = async (files: Promise<DroppedFiles>): Promise<void> => {
    latest = files;
    fill(result, h('p', { role: 'status' }, t('Checking…', '正在查验…')));
    let view;
    try {
      view = await (await import('./dropped-view.js')).droppedView(await files, settings, entries);
    } catch (error) {
      view = h(
        'p',
        { role: 'alert' },
        t(`That could not be checked: ${messageOf(error)}.`, `无法查验：${messageOf(error)}。`),
      );
    }
    // A slow check must not put its verdict over that of a later drop.
    if (latest === files) fill(result, view).focus();
  };
  const picker = (label: string, attributes: Record<string, string>): HTMLElement => {
    const input = h('input', { type: 'file', ...attributes });
    input.addEventListener('change', () => {
      void check(Promise.resolve(byPath(input.files)));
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
    if (event.dataTransfer?.files.length) void check(dropped(event.dataTransfer));
  });
  return section(
    t('Check your own copy', '查验你手中的副本'),
    h(
      'div',
      { class: 'drop' },
      h(
        'p',
        {},
        t(
          'Drop an article’s folder or an evidence bundle here. It is checked in this browser, and not uploaded.',
          '把文章的文件夹或证据包拖到这里。查验在本浏览器中完成，不会上传。',
        ),
      ),
      picker(t('Choose a bundle', '选择证据包'), { accept: '.zip' }),
      picker(t('Choose a folder', '选择文件夹'), { webkitdirectory: '' }),
    ),
    result,
  );
}
