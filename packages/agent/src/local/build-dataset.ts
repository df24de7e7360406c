import { createHash } from 'node:crypto';
import { DEFAULT_LIMITS, type Limits } from '@concordat/diagnostics';
import { distinctRows, gather, type Steps, type Table, TripleIndex } from '@concordat/engine';
import type { Dataset, DatasetView, Identity, SubRequest, Summary } from '@concordat/protocol';
import { Dictionary } from '@concordat/rdf';
import { type Regime, TermValues } from '@concordat/reasoner';
import { closureOf } from './closure.ts';
import { evaluateRequest } from './evaluate-request.ts';
import { inTurns } from './in-turns.ts';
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
export function buildDataset(input: DatasetInput): Promise<Dataset> {
  return inTurns(building(input));
}

function* building(input: DatasetInput): Steps<LocalDataset> {
  const { terms, stated, regime, version, limits = DEFAULT_LIMITS } = input;
  const { graph, statedTriples } = yield* closureOf(stated, regime, terms, limits);
  const index = new TripleIndex(graph.toTable(), terms.idLimit);
  yield;
  return new LocalDataset(input, index, {
    version,
    regime,
    closed: true,
    joins: true,
    statedTriples,
    ...summarise(index, terms),
  });
}

class LocalDataset implements Dataset {
  private readonly joinOrder: JoinOrder;
  private statedIndex?: TripleIndex;
  /** Coordinators of one federation all bring the same identity, so the last one is kept. */
  private lastRenamed?: { readonly digest: string; readonly dataset: Promise<LocalDataset> };

  constructor(
    private readonly input: DatasetInput,
    private readonly index: TripleIndex,
    readonly summary: Summary,
  ) {
    const distinct = summary.predicates.map(
      ({ term, subjects, objects }) => [input.terms.find(term), [subjects.distinct, objects.distinct]] as const,
    );
    this.joinOrder = new JoinOrder(index, new Map(distinct));
  }

  async openView(identity: Identity): Promise<DatasetView> {
    const dataset = await this.under(identity);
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
  private async under(identity: Identity): Promise<LocalDataset> {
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
    const build = (): Promise<LocalDataset> => {
      const stated = { columns: columns.map((column) => gather(renaming.preferred, column)), length };
      return inTurns(building({ ...this.input, terms: renaming.terms, stated }));
    };
    // One at a time, so that many identities at once cannot fill the memory with half-built copies.
    const dataset = Promise.resolve(this.lastRenamed?.dataset).then(build, build);
    this.lastRenamed = { digest, dataset };
    return dataset;
  }
}
