// Where one row of a log ends and the next starts. Nothing is held here, so a file may have any size.

export interface RowSink {
  /** More of the row. */
  add(bytes: Buffer): void;
  end(): void;
}

type Splitter = (bytes: Buffer) => void;

const [LINE_FEED, CARRIAGE_RETURN] = [10, 13];
const [QUOTE, BACKSLASH, OPENING_BRACE, CLOSING_BRACE] = [0x22, 0x5c, 0x7b, 0x7d];

const byLines =
  (sink: RowSink): Splitter =>
  (bytes) => {
    const ending = bytes.includes(LINE_FEED) ? LINE_FEED : CARRIAGE_RETURN;
    let start = 0;
    for (let stop; (stop = bytes.indexOf(ending, start)) !== -1; start = stop + 1) {
      sink.add(bytes.subarray(start, stop));
      sink.end();
    }
    sink.add(bytes.subarray(start));
  };

/** Each outermost object is a row, however it is laid out. */
function byBraces(sink: RowSink): Splitter {
  let [depth, isInString, isEscaped] = [0, false, false];
  return (bytes) => {
    let start = 0;
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at];
      if (isEscaped) isEscaped = false;
      else if (byte === QUOTE) isInString = !isInString;
      else if (isInString) isEscaped = byte === BACKSLASH;
      else if (byte === OPENING_BRACE && depth++ === 0) start = at;
      else if (byte === CLOSING_BRACE && depth > 0 && --depth === 0) {
        sink.add(bytes.subarray(start, at + 1));
        sink.end();
      }
    }
    if (depth > 0) sink.add(bytes.subarray(start));
  };
}

/** An array of objects, or objects that a formatter has spread over lines. */
const SPANS_LINES = /^\s*(?:\[\s*(?:\{|$)|\{[ \t]*[\r\n])/;

export const splitterFor = (opening: Buffer, sink: RowSink): Splitter =>
  (SPANS_LINES.test(opening.toString('utf8', 0, 1000)) ? byBraces : byLines)(sink);
