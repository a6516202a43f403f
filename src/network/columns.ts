/** Names match whatever their letter case, and whether words are joined by spaces, hyphens or underscores. */
export function columnKey(name: string): string {
  return name
    .normalize('NFC')
    .toLowerCase()
    .replace(/[\s_-]+/g, '');
}

/** The one of `names` that a user means by `wanted`. An exact match wins. */
export function matchName(names: readonly string[], wanted: string): string | undefined {
  if (names.includes(wanted)) return wanted;
  const key = columnKey(wanted);
  return names.find((name) => columnKey(name) === key);
}

const PER_POINT = /^(consequence(deviation)?|clearance)$|speed/;

/** True for a figure that holds at each point of a road, and so is neither scaled by length nor summed. */
export function isPerPoint(name: string): boolean {
  return PER_POINT.test(columnKey(name));
}
