import { canonicalHash } from '../../core/canonical.js';
import { inFile, InputError } from '../../core/errors.js';
import { isObject, listAt, parseJsonText } from '../../core/json.js';
import {
  attributeOf,
  childrenOf,
  findElements,
  isBlock,
  isElement,
  isUnshown,
  ownTextOf,
  textOf,
  type HtmlElement,
  type HtmlNode,
} from '../../pages/html.js';
import { CHUNK_ATTRIBUTE, codePointLength, SCRIPT_TYPE } from './chunk.js';
import type { Origin, Passage } from './result.js';

/** Each level of nesting hashes the same text again. */
const MAX_CHUNK_NESTING = 8;

export interface EmbeddedManifest {
  providers: unknown[];
  chunks: unknown[];
}

export function embeddedManifestOf(document: HtmlNode): EmbeddedManifest | undefined {
  const manifests = findElements(document, 'script')
    .filter((script) => attributeOf(script, 'type')?.trim().toLowerCase() === SCRIPT_TYPE)
    .map((script) => inFile('the AICPM manifest', () => parseJsonText(textOf(script))));
  const [manifest] = manifests;
  if (manifest === undefined) return undefined;
  if (new Set(manifests.map(canonicalHash)).size > 1) {
    throw new InputError('the page holds conflicting AICPM manifests', 'Merge them into one.');
  }
  if (!isObject(manifest) || manifest.aicpm_version !== '0.1' || !Array.isArray(manifest.chunks)) {
    const hint = 'It needs "aicpm_version": "0.1", "providers" and "chunks".';
    throw new InputError('the AICPM manifest is not one of version 0.1', hint);
  }
  return { providers: listAt(manifest, 'providers'), chunks: manifest.chunks };
}

export function chunkElementsOf(document: HtmlNode): Map<string, HtmlElement[]> {
  const elements = new Map<string, HtmlElement[]>();
  const visit = (node: HtmlNode, nesting: number): void => {
    const id = isElement(node) ? attributeOf(node, CHUNK_ATTRIBUTE) : undefined;
    if (id !== undefined && isElement(node)) {
      if (++nesting > MAX_CHUNK_NESTING) return;
      const marked = elements.get(id) ?? [];
      marked.push(node);
      elements.set(id, marked);
    }
    for (const child of childrenOf(node)) visit(child, nesting);
  };
  visit(document, 0);
  return elements;
}

/** What an element's text counts as, and for how many more code points. */
export interface Credit {
  origin: Origin;
  left: number;
}

const UNCREDITED = { origin: 'unverified', left: Infinity } as const;

/** The text that a reader sees, each character given to exactly one origin however chunks nest. Uses up `credits`. */
export function passagesOf(document: HtmlNode, credits: ReadonlyMap<HtmlNode, Credit>): Passage[] {
  const passages: Passage[] = [];
  let gap: Passage['gap'] = '';
  const add = (origin: Origin, text: string): void => {
    // The indentation between elements is nobody's writing.
    if (origin === 'verified' || origin === 'edited' ? text : text.trim()) {
      passages.push({ origin, text, gap });
      gap = '';
    } else if (text) gap ||= ' ';
  };
  const spend = (credit: Credit, text: string): void => {
    const length = codePointLength(text);
    const credited =
      length <= credit.left
        ? text
        : Array.from(text.slice(0, 2 * credit.left))
            .slice(0, credit.left)
            .join('');
    credit.left = Math.max(0, credit.left - length);
    add(credit.origin, credited);
    add('unverified', text.slice(credited.length));
  };
  const visit = (node: HtmlNode, around: Credit): void => {
    if (isElement(node) && isUnshown(node)) return;
    const isMarked = isElement(node) && attributeOf(node, CHUNK_ATTRIBUTE) !== undefined;
    const credit =
      isMarked && around.origin !== 'verified' ? (credits.get(node) ?? { ...UNCREDITED }) : around;
    spend(credit, ownTextOf(node));
    if (isBlock(node)) gap = '\n';
    for (const child of childrenOf(node)) visit(child, credit);
    if (isBlock(node)) gap = '\n';
  };
  visit(document, { origin: 'human', left: Infinity });
  return passages;
}
