import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { iriValue, localName, rdf, readRdfFile, type Term, type Triple, vocabulary } from '@concordat/rdf';
import { SHARED_DATA } from '../../support/needs.ts';

export const mf = vocabulary('http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#');
export const qt = vocabulary('http://www.w3.org/2001/sw/DataAccess/tests/test-query#');

export function pathOf(file: Term): string {
  return fileURLToPath(iriValue(file));
}

export async function readTriples(path: string, blankPrefix?: string): Promise<Triple[]> {
  const triples: Triple[] = [];
  await readRdfFile(path, (s, p, o) => triples.push([s, p, o]), { blankPrefix });
  return triples;
}

export class Graph {
  private readonly objects = new Map<string, Term[]>();

  constructor(readonly triples: readonly Triple[]) {
    for (const [s, p, o] of triples) this.objects.set(s + p, [...this.all(s, p), o]);
  }

  all(subject: Term, predicate: Term): Term[] {
    return this.objects.get(subject + predicate) ?? [];
  }

  one(subject: Term, predicate: Term): Term {
    return this.all(subject, predicate)[0];
  }

  list(head: Term | undefined): Term[] {
    if (head === undefined || head === rdf('nil')) return [];
    return [this.one(head, rdf('first')), ...this.list(this.one(head, rdf('rest')))];
  }
}

interface Entry {
  /** Such as `sparql11/bind#bind01`. */
  readonly name: string;
  readonly type: string;
  readonly node: Term;
  readonly action: Term;
  readonly manifest: Graph;
}

/** The entries of every SPARQL manifest, but for those of the entailment regimes. */
export async function readEntries(): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const version of ['sparql10', 'sparql11']) {
    for (const folder of readdirSync(join(SHARED_DATA, 'w3c', version)).sort()) {
      const path = join(SHARED_DATA, 'w3c', version, folder, 'manifest.ttl');
      if (folder === 'entailment' || !existsSync(path)) continue;
      const manifest = new Graph(await readTriples(path));
      for (const node of manifest.list(manifest.triples.find(([, p]) => p === mf('entries'))?.[2])) {
        const name = `${version}/${folder}#${localName(node)}`;
        const type = localName(manifest.one(node, rdf('type')));
        entries.push({ name, type, node, action: manifest.one(node, mf('action')), manifest });
      }
    }
  }
  return entries;
}
