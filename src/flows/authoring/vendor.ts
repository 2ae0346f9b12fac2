import { memoize } from '../../core/async.js';
import { toBase64 } from '../../core/bytes.js';
import { InputError } from '../../core/errors.js';
import { readFile, type Folder } from '../../core/folder.js';
import { sha256, sha256Hex } from '../../core/hash.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { escapeHtml } from '../../core/markup.js';
import { baseName, encodePath } from '../../core/paths.js';
import { quote } from '../../core/words.js';
import { looseText } from '../../manifest/claims.js';
import { contentPathOf } from '../../manifest/layout.js';
import type { Manifest } from '../../manifest/types.js';
import { editableText, type Edit } from '../../pages/editable.js';
import { attributeOf, findElements, parseWithOffsets, type HtmlElement } from '../../pages/html.js';
import { isHtml } from '../../pages/kinds.js';
import { importsIn } from '../../pages/loads/tag-loads.js';
import { cleaned, servedNameOf } from '../../pages/loads/unpinned.js';
import type { FileWrites } from '../ports.js';

/** Resolves to a script's bytes. */
export type Download = (url: string) => Promise<Uint8Array>;

async function requireIntact(script: HtmlElement, url: string, bytes: Uint8Array): Promise<void> {
  const pins = [
    ...(attributeOf(script, 'integrity') ?? '').matchAll(/sha(256|384|512)-([\w+/=-]+)/g),
  ];
  for (const [, bits = '', expected] of pins) {
    const digest = await crypto.subtle.digest(`SHA-${bits}`, bytes as BufferSource);
    if (toBase64(new Uint8Array(digest)) === expected) return;
  }
  if (pins.length > 0)
    throw new InputError(
      `${quote(url)} no longer has the hash in its integrity attribute, so nothing was written`,
      'Find out why it changed, and name a fixed version of it.',
    );
}

/** Why a copy would not work as the original does. */
function needsItsHome(script: HtmlElement, code: string): string | undefined {
  const isModule = attributeOf(script, 'type')?.trim().toLowerCase() === 'module';
  if (isModule && importsIn(code).length > 0) return 'is a module that imports others';
  return /currentScript[^;]{0,80}\.src\b|import\.meta\.url/.test(code)
    ? 'may load further files from beside itself'
    : undefined;
}

function nameFor(url: string, bytes: Uint8Array): string {
  const stem = baseName(new URL(url).pathname)
    .replace(/\.m?js$/, '')
    .replace(/[^\w.-]+/g, '-')
    .replace(/^[._-]+/, '');
  return `scripts/${stem.slice(0, 60) || 'script'}.${sha256Hex(bytes).slice(0, 8)}.js`;
}

/** Copies of the content's remote scripts, and the content pointed at them. `kept` says which stay remote, and what else may go wrong. */
export async function vendorScripts(
  manifest: Manifest,
  files: Folder,
  download: Download,
): Promise<{ writes: FileWrites; kept: string[] }> {
  const content = contentPathOf(manifest);
  if (!isHtml(content))
    throw new InputError(
      `--vendor is for an HTML page, and ${quote(baseName(content))} is not one`,
      'Save the scripts beside it, or give each an `integrity`.',
    );
  const { source, encode } = editableText(await readFile(files, content, SIZE_LIMITS.page));
  const document = parseWithOffsets(source);
  if (findElements(document, 'base').some((base) => attributeOf(base, 'href') !== undefined))
    throw new InputError(
      'the page has a <base href>, so it could not point at its own files',
      'Remove that, and run this again.',
    );

  const [writes, edits, kept] = [new Map() as FileWrites, [] as Edit[], [] as string[]];
  const fetched = memoize(download);
  const up = '../'.repeat(servedNameOf(content, content).split('/').length - 1);
  for (const script of findElements(document, 'script')) {
    const at = script.sourceCodeLocation?.attrs?.src;
    const written = cleaned(attributeOf(script, 'src') ?? '').replace(/^[/\\]{2}/, 'https://');
    if (!at || !/^https?:/i.test(written) || !URL.canParse(written)) continue;
    const url = new URL(written).href;
    const bytes = await fetched(url);
    await requireIntact(script, url, bytes);
    const reason = needsItsHome(script, looseText(bytes));
    if (reason) {
      const integrity = `sha256-${toBase64(sha256(bytes))}`;
      kept.push(
        `${quote(url)} ${reason}, so it was not copied. Use a bundled build, or pin this one file with integrity="${integrity}" crossorigin.`,
      );
      continue;
    }
    const name = nameFor(url, bytes);
    writes.set(name, bytes);
    edits.push([
      at.startOffset,
      at.endOffset,
      `src="${escapeHtml(up + encodePath(servedNameOf(name, content)) + new URL(url).search)}"`,
    ]);
  }
  const hasPolicy = findElements(document, 'meta').some((meta) =>
    /content-security-policy/i.test(attributeOf(meta, 'http-equiv') ?? ''),
  );
  if (hasPolicy && edits.length > 0)
    kept.push(
      "the page has a content security policy, which has to allow 'self' for the copies to run.",
    );
  if (edits.length > 0) writes.set(content, encode(edits));
  return { writes, kept };
}
