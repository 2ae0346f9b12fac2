const MARKER = Uint8Array.from('aicpm', (letter) => letter.charCodeAt(0));
const LOWER_CASE = 0x20;
const pairOf = (first = 0, second = 0): number => ((first & 0x1f) << 5) | (second & 0x1f);

/** Any four neighbouring positions meet one of the marker's four pairs, so only every fourth is tried. */
const STRIDE = MARKER.length - 1;
/** A pair of letters, in either case → how far into the marker it ends. 0 if it is not in it. */
const PAIR_ENDS = new Uint8Array(1024);
for (let end = 1; end < MARKER.length; end++) PAIR_ENDS[pairOf(MARKER[end - 1], MARKER[end])] = end;

function isMarkerAt(bytes: Uint8Array, start: number): boolean {
  for (let index = 0; index < MARKER.length; index++) {
    if (((bytes[start + index] ?? 0) | LOWER_CASE) !== MARKER[index]) return false;
  }
  return true;
}

function containsMarker(bytes: Uint8Array): boolean {
  for (let at = STRIDE, { length } = bytes; at < length; at += STRIDE) {
    const end = PAIR_ENDS[pairOf(bytes[at - 1], bytes[at])];
    if (end && isMarkerAt(bytes, at - end)) return true;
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
  const seam = new Uint8Array(2 * STRIDE);
  return {
    feed(chunk) {
      wide ??= chunk[0] === 0xff || chunk[0] === 0xfe;
      const bytes = wide ? chunk.filter((byte) => byte !== 0) : chunk;
      seam.fill(0, STRIDE).set(bytes.subarray(0, STRIDE), STRIDE);
      found ||= containsMarker(seam) || containsMarker(bytes);
      if (bytes.length < STRIDE) seam.copyWithin(0, bytes.length);
      else seam.set(bytes.subarray(-STRIDE));
    },
    found: () => found,
  };
}
