/** Tells the parent how long loading took, and then answers each query with its time and TSV, or with an error's text. */
export function answerParent(loadMs: number, toTsv: (query: string) => string | Promise<string>): void {
  process.on('message', async (query: string) => {
    try {
      const start = performance.now();
      const tsv = await toTsv(query);
      const milliseconds = performance.now() - start;
      process.send?.({ milliseconds, bytes: Buffer.byteLength(tsv), tsv: Buffer.from(tsv) });
    } catch (error) {
      process.send?.(String(error));
    }
  });
  process.send?.(loadMs);
}
