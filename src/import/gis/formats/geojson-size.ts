// Parsed JSON takes some twenty times the room of its text, so a layer is measured while it is read.
import { InputError } from '../../../network/input-error';
import { MAX_NESTING } from '../../limits';
import { TOO_DEEP } from '../../text/json';
import type { Meter } from '../../text/text-file';
import type { SizeCheck } from '../layer';

const [QUOTE, BACKSLASH, SPACE, NEWLINE, MINUS, ZERO, NINE] = Buffer.from('"\\ \n-09');
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('[]{}');

/**
 * Features are the objects at the top, one to a line, or those of a list at the top or in a collection. Points are
 * lists of numbers in lists.
 */
export function geoJsonMeter(file: string, check: SizeCheck): Meter {
  let [outermost, listed, points, line] = [0, 0, 0, 1];
  // One bit for each open bracket, set for a list, with the innermost lowest.
  let [lists, depth, previous] = [0, 0, 0];
  let [isText, isEscaped, isGarbled] = [false, false, false];
  return (piece) => {
    // Half a letter of Shift JIS may pass for a backslash or a bracket, so then only the parser can tell the depth.
    isGarbled ||= piece.includes('\ufffd');
    for (let at = 0; at < piece.length; at++) {
      const code = piece.charCodeAt(at);
      if (code === NEWLINE) line++;
      if (isText) {
        isText = isEscaped || code !== QUOTE;
        isEscaped = !isEscaped && code === BACKSLASH;
        continue;
      }
      if (code <= SPACE) continue;
      if (code === QUOTE) isText = true;
      else if (code === OPEN_LIST || code === OPEN_OBJECT) {
        if (code === OPEN_OBJECT && depth === 0) outermost++;
        if (code === OPEN_OBJECT && depth <= 2 && lists & 1) listed++;
        lists = (lists << 1) | Number(code === OPEN_LIST);
        if (++depth > MAX_NESTING && !isGarbled) throw new InputError(`${file}, line ${line}: ${TOO_DEEP}.`);
      } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) {
        lists >>>= 1;
        depth--;
      } else if (previous === OPEN_LIST && lists & 2 && (code === MINUS || (code >= ZERO && code <= NINE))) points++;
      previous = code;
    }
    check(file, { features: outermost > 1 ? outermost : listed, points });
  };
}
