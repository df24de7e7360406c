import { rowNumbers } from '@concordat/engine';
import type { Identity } from '@concordat/protocol';
import { Dictionary, iri, TermKind } from '@concordat/rdf';

const LINE_FEED = 0x0a;

interface Renaming {
  /** The old dictionary's terms, and the preferred names that it lacked. */
  readonly terms: Dictionary;
  /** The id that replaces each old one. */
  readonly preferred: Uint32Array;
}

/** Undefined when the identity concerns none of the terms. */
export function renamingOf(identity: Identity, old: Dictionary): Renaming | undefined {
  if (identity.namespaces.length === 0 && identity.names.length === 0) return undefined;
  const terms = new Dictionary(old);
  const moved = rowNumbers(old.idLimit);
  if (identity.namespaces.length > 0) moveNamespaces(identity, terms, moved);

  const renamed = rowNumbers(terms.idLimit);
  const { names } = identity;
  for (let start = 0; start < names.length; ) {
    const middle = names.indexOf(LINE_FEED, start);
    const end = names.indexOf(LINE_FEED, middle + 1);
    if (middle < 0 || end < 0) break;
    const id = terms.findBytes(names, start, middle);
    if (id !== 0 && id < renamed.length) renamed[id] = terms.internBytes(names, middle + 1, end);
    start = end + 1;
  }
  const preferred = moved.map((id) => renamed[id]);
  return preferred.some((id, index) => id !== index) ? { terms, preferred } : undefined;
}

function moveNamespaces({ namespaces, except }: Identity, terms: Dictionary, moved: Uint32Array): void {
  const opening = (namespace: string): string => iri(namespace).slice(0, -1);
  const longestFirst = namespaces
    .map((pair) => pair.map(opening))
    .sort(([left], [right]) => right.length - left.length);
  const kept = new Set(except);
  for (let id = 1; id < moved.length; id++) {
    if (terms.kind(id) !== TermKind.iri) continue;
    const term = terms.term(id);
    const pair = longestFirst.find(([from]) => term.startsWith(from));
    if (pair !== undefined && !kept.has(term)) moved[id] = terms.intern(pair[1] + term.slice(pair[0].length));
  }
}
