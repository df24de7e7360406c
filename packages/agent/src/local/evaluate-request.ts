import { LimitError } from '@concordat/diagnostics';
import {
  concatTables,
  emptyTable,
  filterRows,
  RowFilter,
  sliceRows,
  type Table,
  tableOf,
  UNBOUND,
  UNIT_TABLE,
} from '@concordat/engine';
import { hostHash, mayRepeatRows, namespaceHash, type SubRequest } from '@concordat/protocol';
import { type Dictionary, literal, TermKind, xsd } from '@concordat/rdf';
import { compilePipeline, type PipelineContext } from './pipeline.ts';

/** How many steps of work a few rows wait for more, before they are sent alone. */
const PATIENCE = 64;

/** The rows of a request, in well-filled batches. Empty ones in between give the caller its turn. */
export function* evaluateRequest(request: SubRequest, context: PipelineContext): Generator<Table> {
  const width = request.query.head.length;
  const nothing = emptyTable(request.count ? 1 : width);
  let pending: Table[] = [];
  let pendingRows = 0;
  let waited = 0;
  for (const batch of limitedRows(request, context)) {
    pendingRows += batch.length;
    if (batch.length > 0 && !request.count) pending.push(batch);
    if (pending.length === 0 || (pendingRows * 2 < context.batchRows && ++waited < PATIENCE)) {
      yield nothing;
      continue;
    }
    yield concatTables(width, pending);
    pending = [];
    pendingRows = 0;
    waited = 0;
  }
  if (request.count) yield tableOf(1, [[context.values.terms.intern(literal(String(pendingRows), xsd('integer')))]]);
  else if (pending.length > 0) yield concatTables(width, pending);
}

function* limitedRows(
  { query, bindings, distinct, limit, prefixes }: SubRequest,
  context: PipelineContext,
): Generator<Table> {
  const { rowsHeld } = context.values.context.limits;
  const pipeline = compilePipeline(query, bindings?.positions ?? [], distinct, context);
  const seen = distinct && mayRepeatRows(query) ? new RowFilter(query.head.length) : undefined;
  const wanted = prefixes && query.head.length > 0 ? new Set(prefixes) : undefined;
  const given = bindings?.table ?? UNIT_TABLE;
  let left = Math.min(
    limit ?? Number.POSITIVE_INFINITY,
    distinct && query.head.length === 0 ? 1 : Number.POSITIVE_INFINITY,
  );
  for (let start = 0; start < given.length && left > 0; start += context.batchRows) {
    for (const batch of pipeline(sliceRows(given, start, start + context.batchRows))) {
      const fresh = seen && batch.length > 0 ? seen.keepNew(batch) : batch;
      const rows = sliceRows(
        wanted && fresh.length > 0 ? underPrefixes(fresh, wanted, context.values.terms) : fresh,
        0,
        left,
      );
      if (seen && seen.size > rowsHeld)
        throw new LimitError('rowsHeld', rowsHeld, 'a sub-query holds too many distinct rows');
      left -= rows.length;
      yield rows;
      if (left === 0) return;
    }
  }
}

function underPrefixes(rows: Table, hashes: ReadonlySet<number>, terms: Dictionary): Table {
  const [ids] = rows.columns;
  const isIri = (id: number): boolean => id !== UNBOUND && terms.kind(id) === TermKind.iri;
  return filterRows(
    rows,
    (row) => isIri(ids[row]) && (hashes.has(hostHash(terms, ids[row])) || hashes.has(namespaceHash(terms, ids[row]))),
  );
}
