import { messageOf } from '../core/errors.js';
import type { SiteSettings } from '../flows/reader/site-data.js';
import { fill, h, section, type Content } from './dom.js';

export type DroppedFiles = Map<string, File>;

async function collect(entry: FileSystemEntry, files: DroppedFiles): Promise<void> {
  if (entry.isFile) {
    files.set(
      entry.fullPath.slice(1),
      await new Promise<File>((...settle) => {
        (entry as FileSystemFileEntry).file(...settle);
      }),
    );
    return;
  }
  // A reader gives its entries a batch at a time, and an empty batch at the end.
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const next = (): Promise<FileSystemEntry[]> =>
    new Promise((...settle) => {
      reader.readEntries(...settle);
    });
  for (let batch; (batch = await next()).length > 0;)
    for (const child of batch) await collect(child, files);
}

const byPath = (files: FileList | null): DroppedFiles =>
  new Map([...(files ?? [])].map((file) => [file.webkitRelativePath || file.name, file]));

async function dropped(transfer: DataTransfer): Promise<DroppedFiles> {
  // The transfer is emptied once the event handler yields.
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return byPath(transfer.files);
  const files: DroppedFiles = new Map();
  for (const entry of entries) await collect(entry, files);
  return files;
}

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
