import { utf8 } from '../core/bytes.js';
import { InputError } from '../core/errors.js';
import { formatJson } from '../core/json.js';
import { keyOf, syntaxTreeOf } from '../core/json-diagnosis.js';
import { describeLimit, SIZE_LIMITS } from '../core/limits.js';
import { encodeText } from '../core/text.js';
import { count } from '../core/words.js';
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

const ROOM_FOR_SIGNATURES = 4096;

/** `styled` if it fits the limit with room to be signed, else the same manifest without white space. */
function withinLimit(manifest: Manifest, styled: Uint8Array): Uint8Array {
  const { bytes, reserve } = SIZE_LIMITS.manifest;
  const room =
    bytes + (manifest.verifier ? reserve : manifest.signature ? 0 : -ROOM_FOR_SIGNATURES);
  if (styled.length <= room) return styled;
  const compact = utf8(`${JSON.stringify(manifest)}\n`);
  if (compact.length <= room) return compact;
  throw new InputError(
    `nothing was written, since with ${count(manifest.article.assets?.length ?? 0, 'asset')} the signed manifest would be larger than ${describeLimit(SIZE_LIMITS.manifest)}`,
    'Pack small files into an archive, or give them shorter names.',
  );
}

export const formatManifest = (manifest: Manifest): Uint8Array =>
  withinLimit(manifest, utf8(formatJson(manifest)));

/** The file rewritten to hold `manifest`, in the encoding and style that it had. */
export function rewriteManifest(document: ManifestDocument, manifest: Manifest): Uint8Array {
  const ending = document.text.slice(document.text.trimEnd().length);
  const text = formatLike(document.text, manifest, 0) + ending;
  return withinLimit(manifest, encodeText({ ...document, text }));
}
