import { createHash } from 'node:crypto';
import { DEFAULT_LIMITS, type Limits } from '@concordat/diagnostics';
import { distinctRows, GrowingGraph, gather, type Table, TripleIndex } from '@concordat/engine';
import type { Dataset, DatasetView, Identity, SubRequest, Summary } from '@concordat/protocol';
import { Dictionary } from '@concordat/rdf';
import { closeGraph, type Regime, TermValues } from '@concordat/reasoner';
import { evaluateRequest } from './evaluate-request.ts';

import { JoinOrder } from './join-order.ts';
import { renamingOf } from './preferred-names.ts';
import { summarise } from './summarise.ts';

const BATCH_ROWS = 8192;

export interface DatasetInput {
  readonly terms: Dictionary;
  /** Subjects, predicates and objects. Triples may repeat. */
  readonly stated: Table;
  readonly regime: Regime;
  readonly version: string;

  readonly limits?: Limits;
  readonly batchRows?: number;
}

/** Closes and indexes an owner's triples. */
export function buildDataset(input: DatasetInput): Dataset {
  return new LocalDataset(input);
}

class LocalDataset implements Dataset {
  readonly summary: Summary;
  private readonly index: TripleIndex;
  private readonly joinOrder: JoinOrder;
  private statedIndex?: TripleIndex;
  /** Coordinators of one federation all bring the same identity, so the last one is kept. */
  private lastRenamed?: { readonly digest: string; readonly dataset: LocalDataset };

  constructor(private readonly input: DatasetInput) {
    const { terms, stated, regime, version, limits } = input;
    const graph = new GrowingGraph();
    graph.addTable(stated);
    const statedTriples = graph.size;
    closeGraph(graph, regime, terms, limits);
    this.index = new TripleIndex(graph.toTable(), terms.idLimit);
    this.summary = { version, regime, closed: true, joins: true, statedTriples, ...summarise(this.index, terms) };
    const distinct = this.summary.predicates.map(
      ({ term, subjects, objects }) => [terms.find(term), [subjects.distinct, objects.distinct]] as const,
    );
    this.joinOrder = new JoinOrder(this.index, new Map(distinct));
  }

  async openView(identity: Identity): Promise<DatasetView> {
    const dataset = this.under(identity);
    const terms = new Dictionary(dataset.input.terms);
    return { summary: dataset.summary, terms, evaluate: (request) => dataset.evaluate(request, terms) };
  }

  private evaluate(request: SubRequest, terms: Dictionary): Iterable<Table> {
    const { limits = DEFAULT_LIMITS, batchRows = BATCH_ROWS } = this.input;
    if (request.stated) this.statedIndex ??= new TripleIndex(distinctRows(this.input.stated), this.input.terms.idLimit);
    const index = request.stated ? (this.statedIndex as TripleIndex) : this.index;
    const values = new TermValues(terms, { now: request.now, limits });
    return evaluateRequest(request, { index, joinOrder: this.joinOrder, values, batchRows });
  }

  /** Merging two names can make new inferences, so the renamed triples are closed afresh. */
  private under(identity: Identity): LocalDataset {
    if (identity.names.length + identity.namespaces.length === 0) return this;
    const digest = createHash('sha256')
      .update(JSON.stringify([identity.namespaces, identity.except]))
      .update(identity.names)
      .digest('hex');
    if (this.lastRenamed?.digest === digest) return this.lastRenamed.dataset;
    const renaming = renamingOf(identity, this.input.terms);
    const { columns, length } = this.input.stated;
    const renames = (column: Uint32Array): boolean => column.some((id) => renaming?.preferred[id] !== id);
    if (renaming === undefined || !columns.some(renames)) return this;
    const stated = { columns: columns.map((column) => gather(renaming.preferred, column)), length };
    this.lastRenamed = { digest, dataset: new LocalDataset({ ...this.input, terms: renaming.terms, stated }) };
    return this.lastRenamed.dataset;
  }
}
