import { type ClassNode, Facts, type Row, readClassTree, rowOf } from '@concordat/reasoner';
import { termRows } from '../library/term-rows.ts';
import type { QueryOptions } from '../query-service.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';

export interface ClassTree {
  readonly nodes: readonly Omit<ClassNode, 'instances'>[];
  readonly missingSources: readonly string[];
}

/** G's class hierarchy, without the sources that are down. */
export async function describeClasses(snapshot: Snapshot, options: QueryOptions): Promise<ClassTree> {
  const missing = new Set<string>();
  const facts = new Facts(async function* (query: string): AsyncIterable<Row> {
    const execution = await snapshot.start(snapshot.plan(query), { ...options, partial: true }).execution;
    for await (const rows of termRows(execution)) {
      for (const cells of rows) yield rowOf(execution.variables, cells);
    }
    for (const source of execution.missingSources) missing.add(source);
  });
  const nodes = await readClassTree(facts, { mostInstances: 0 });
  return { nodes: nodes.map(({ instances: _, ...node }) => node), missingSources: [...missing] };
}
