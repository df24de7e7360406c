/** Fresh memory costs a page fault for every few rows, so the buffers of a long answer are used again. */
export const POOLED_BYTES = 1 << 19;
const MOST_SPARE = 16;

const spare: Buffer[] = [];
const lent = new WeakMap<ArrayBufferLike, Buffer>();

export function borrowBuffer(): Buffer {
  const buffer = spare.pop() ?? Buffer.allocUnsafeSlow(POOLED_BYTES);
  lent.set(buffer.buffer, buffer);
  return buffer;
}

/** Says that nothing will read this chunk of results again. It is harmless for other bytes, and need not be called. */
export function recycleChunk(chunk: Uint8Array): void {
  const buffer = lent.get(chunk.buffer);
  if (buffer !== undefined && lent.delete(chunk.buffer) && spare.length < MOST_SPARE) spare.push(buffer);
}
