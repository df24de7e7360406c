import type { Limits } from '@concordat/diagnostics';
import { GrowingGraph, ROWS_PER_STEP, type Steps, sliceRows, type Table } from '@concordat/engine';
import type { Dictionary } from '@concordat/rdf';
import { closing, type Regime } from '@concordat/reasoner';

/** The triples with all that the regime derives, and how many different ones were stated. */
export function* closureOf(
  stated: Table,
  regime: Regime,
  terms: Dictionary,
  limits: Limits,
): Steps<{ graph: GrowingGraph; statedTriples: number }> {
  const graph = new GrowingGraph();
  for (let start = 0; start < stated.length; start += ROWS_PER_STEP)
    yield graph.addTable(sliceRows(stated, start, start + ROWS_PER_STEP));
  const statedTriples = graph.size;
  yield* closing(graph, regime, terms, limits);
  return { graph, statedTriples };
}
