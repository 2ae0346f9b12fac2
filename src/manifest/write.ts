import { keyOf, syntaxTreeOf } from '../core/json-diagnosis.js';
import { SIZE_LIMITS } from '../core/limits.js';
import { encodeText } from '../core/text.js';
import type { ManifestDocument } from './parse.js';
import type { Manifest, VerifierBlock } from './types.js';

/** Serializes as the author's editor would have: same indentation, same line ends. */
function formatLike(text: string, value: unknown, depth: number): string {
  const [, newline, indent = ''] = /^\s*\{[ \t]*(?:(\r\n|\r|\n)+([ \t]*))?/.exec(text) ?? [];
  if (!newline) return JSON.stringify(value);
  return JSON.stringify(value, null, '\t')
    .replace(/^\t+/gm, (tabs) => indent.repeat(tabs.length))
    .replaceAll('\n', newline + indent.repeat(depth));
}

/** The file with `block` as its receipt, and every other byte as it was. */
export function withVerifierBlock(document: ManifestDocument, block: VerifierBlock): Uint8Array {
  const { text } = document;
  const root = syntaxTreeOf(text);
  const members = root.type === 'Object' ? root.members : [];
  const [first, last] = [members[0], members.at(-1)];
  if (!first || !last) throw new TypeError('Not a manifest');

  const existing = members.find((member) => keyOf(member) === 'verifier')?.value.loc;
  const lead = text.slice(root.loc.start.offset + 1, first.loc.start.offset);
  const colon = text.slice(first.name.loc.end.offset, first.value.loc.start.offset);
  const written = (value: string, opening: string): Uint8Array => {
    const [start, end, inserted] = existing
      ? [existing.start.offset, existing.end.offset, value]
      : [last.loc.end.offset, last.loc.end.offset, opening + value];
    return encodeText({ ...document, text: text.slice(0, start) + inserted + text.slice(end) });
  };
  const styled = written(formatLike(text, block, 1), `,${lead}"verifier"${colon}`);
  // An extravagant indentation must not use up the room that is reserved for the block.
  return styled.length > SIZE_LIMITS.manifest.bytes
    ? written(JSON.stringify(block), ',"verifier":')
    : styled;
}

/** The file rewritten to hold `manifest`, in the encoding and style that it had. */
export function rewriteManifest(document: ManifestDocument, manifest: Manifest): Uint8Array {
  const ending = document.text.slice(document.text.trimEnd().length);
  return encodeText({ ...document, text: formatLike(document.text, manifest, 0) + ending });
}
