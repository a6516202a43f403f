// Parsed JSON takes some twenty times the room of its text, so a layer is measured before it is parsed.
const [QUOTE, BACKSLASH, SPACE, MINUS, ZERO, NINE] = Buffer.from('"\\ -09');
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('[]{}');

/** Features are the objects of a list at the top, or of one in a collection. Points are lists of numbers in lists. */
export function sizeOfGeoJson(text: string): { features: number; points: number } {
  const size = { features: 0, points: 0 };
  // One bit for each open bracket, set for a list, with the innermost lowest.
  let [lists, depth, previous] = [0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= SPACE) continue;
    if (code === QUOTE) {
      for (at++; at < text.length && text.charCodeAt(at) !== QUOTE; at++) if (text.charCodeAt(at) === BACKSLASH) at++;
    } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (code === OPEN_OBJECT && depth <= 2 && lists & 1) size.features++;
      lists = (lists << 1) | Number(code === OPEN_LIST);
      depth++;
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) {
      lists >>>= 1;
      depth--;
    } else if (previous === OPEN_LIST && lists & 2 && (code === MINUS || (code >= ZERO && code <= NINE))) size.points++;
    previous = code;
  }
  return size;
}
