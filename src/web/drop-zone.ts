import { messageOf } from '../core/errors.js';
import type { SiteSettings } from '../flows/reader/site-data.js';
import { fill, h, section, type Content } from './dom.js';
import { byPath, dropped, type DroppedFiles } from './dropped-files.js';

export function dropZone(settings: SiteSettings): Content {
  const result = h('div', { class: 'dropped', tabindex: '-1' });
  let latest: Promise<DroppedFiles> | undefined;
  const check = async (files: Promise<DroppedFiles>): Promise<void> => {
    latest = files;
    fill(result, h('p', { role: 'status' }, 'Checking…'));
    let view;
    try {
      view = await (await import('./dropped-view.js')).droppedView(await files, settings);
    } catch (error) {
      view = h('p', { role: 'alert' }, `That could not be checked: ${messageOf(error)}.`);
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
    'Check your own copy',
    h(
      'div',
      { class: 'drop' },
      h(
        'p',
        {},
        'Drop an article’s folder or an evidence bundle here. It is checked in this browser, and not uploaded.',
      ),
      picker('Choose a bundle', { accept: '.zip' }),
      picker('Choose a folder', { webkitdirectory: '' }),
    ),
    result,
  );
}
