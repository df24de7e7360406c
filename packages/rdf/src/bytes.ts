let viewed: Uint8Array = new Uint8Array(0);
let view: DataView = newView(viewed);
let viewedBefore = viewed;
let viewBefore = view;

export function newView(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A view reads four bytes in one step. Callers pass one or two buffers many times, so the last two views are kept. */
export function viewOf(bytes: Uint8Array): DataView {
  if (bytes === viewed) return view;
  const next = bytes === viewedBefore ? viewBefore : newView(bytes);
  viewedBefore = viewed;
  viewBefore = view;
  viewed = bytes;
  view = next;
  return next;
}

export function hashBytes(bytes: Uint8Array, start: number, end: number): number {
  const words = viewOf(bytes);
  let hash = 0x811c9dc5 | 0;
  let at = start;
  for (; at + 4 <= end; at += 4) {
    hash = Math.imul(hash ^ words.getInt32(at, true), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  for (; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return (hash ^ (hash >>> 13)) >>> 1;
}

export function sameBytes(
  left: DataView,
  leftStart: number,
  right: DataView,
  rightStart: number,
  length: number,
): boolean {
  // Terms of one namespace differ near their end.
  let rest = length;
  for (; rest >= 4; rest -= 4) {
    if (left.getInt32(leftStart + rest - 4, true) !== right.getInt32(rightStart + rest - 4, true)) return false;
  }
  for (; rest > 0; rest--)
    if (left.getUint8(leftStart + rest - 1) !== right.getUint8(rightStart + rest - 1)) return false;
  return true;
}
