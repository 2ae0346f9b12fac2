const MARKER = 'aicpm';
const [A, I, C, P, M] = Array.from(MARKER, (letter) => letter.charCodeAt(0));
const LOWER_CASE = 0x20;

/** How far the marker's end can be from a byte. It lets the search look at one byte in five. */
const SHIFTS = new Uint8Array(256).fill(MARKER.length);
for (const [index, letter] of Array.from(MARKER).entries()) {
  for (const form of [letter, letter.toUpperCase()]) {
    SHIFTS[form.charCodeAt(0)] = MARKER.length - 1 - index;
  }
}

function containsMarker(bytes: Uint8Array): boolean {
  const lower = (index: number): number => (bytes[index] ?? 0) | LOWER_CASE;
  for (let end = MARKER.length - 1; end < bytes.length;) {
    const shift = SHIFTS[bytes[end] ?? 0] ?? 1;
    const found =
      shift === 0 &&
      lower(end) === M &&
      lower(end - 1) === P &&
      lower(end - 2) === C &&
      lower(end - 3) === I &&
      lower(end - 4) === A;
    if (found) return true;
    end += shift || MARKER.length;
  }
  return false;
}

/**
 * Tells from a stream, without the HTML parser, whether a page can hold AICPM at all: an attribute
 * name cannot be written with character references, so every chunk spells out the marker.
 */
export function aicpmSniffer(): { feed: (chunk: Uint8Array) => void; found: () => boolean } {
  let [found, tail] = [false, [] as number[]];
  let wide: boolean | undefined;
  return {
    feed(chunk) {
      wide ??= chunk[0] === 0xff || chunk[0] === 0xfe;
      const bytes = wide ? chunk.filter((byte) => byte !== 0) : chunk;
      const seam = Uint8Array.of(...tail, ...bytes.subarray(0, MARKER.length));
      found ||= containsMarker(seam) || containsMarker(bytes);
      tail = [...tail, ...bytes.subarray(-MARKER.length)].slice(-MARKER.length);
    },
    found: () => found,
  };
}
