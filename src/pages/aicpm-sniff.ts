const bytesOf = (text: string): Uint8Array =>
  Uint8Array.from(text, (letter) => letter.charCodeAt(0));
const MARKER = bytesOf('aicpm');
/** As in the chunk attribute and the script type, whose rest may be a character reference. Base64 can spell the marker alone. */
const ENDINGS = ['-chunk', '+json', '&', '+&', '+j&', '+js&', '+jso&'].map(bytesOf);
const LONGEST = MARKER.length + Math.max(...ENDINGS.map(({ length }) => length));
const LOWER_CASE = 0x20;
const pairOf = (first = 0, second = 0): number => ((first & 0x1f) << 5) | (second & 0x1f);

/** Any four neighbouring positions meet one of the marker's four pairs, so only every fourth is tried. */
const STRIDE = MARKER.length - 1;
/** A pair of letters, in either case → how far into the marker it ends. 0 if it is not in it. */
const PAIR_ENDS = new Uint8Array(1024);
for (let end = 1; end < MARKER.length; end++) PAIR_ENDS[pairOf(MARKER[end - 1], MARKER[end])] = end;

function isAt(word: Uint8Array, bytes: Uint8Array, start: number): boolean {
  for (let index = 0; index < word.length; index++) {
    if (((bytes[start + index] ?? 0) | LOWER_CASE) !== word[index]) return false;
  }
  return true;
}

const hasEnding = (bytes: Uint8Array, start: number): boolean =>
  ENDINGS.some((ending) => isAt(ending, bytes, start + MARKER.length));

function containsMarker(bytes: Uint8Array): boolean {
  for (let at = STRIDE, { length } = bytes; at < length; at += STRIDE) {
    const end = PAIR_ENDS[pairOf(bytes[at - 1], bytes[at])];
    if (end && isAt(MARKER, bytes, at - end) && hasEnding(bytes, at - end)) return true;
  }
  return false;
}

/**
 * Tells from a stream, without the HTML parser, whether a page can hold AICPM at all: an attribute
 * name cannot be written with character references, so every chunk spells out the marker.
 */
export function aicpmSniffer(): { feed: (chunk: Uint8Array) => void; found: () => boolean } {
  let found = false;
  let wide: boolean | undefined;
  // The last bytes of what came before, then the first of the chunk.
  const seam = new Uint8Array(2 * LONGEST);
  return {
    feed(chunk) {
      wide ??= chunk[0] === 0xff || chunk[0] === 0xfe;
      const bytes = wide ? chunk.filter((byte) => byte !== 0) : chunk;
      seam.fill(0, LONGEST).set(bytes.subarray(0, LONGEST), LONGEST);
      found ||= containsMarker(seam) || containsMarker(bytes);
      if (bytes.length < LONGEST) seam.copyWithin(0, bytes.length);
      else seam.set(bytes.subarray(-LONGEST));
    },
    found: () => found,
  };
}
