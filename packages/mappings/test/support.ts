import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DEFAULT_LIMITS } from '@concordat/diagnostics';
import { formatExpression } from '@concordat/language';
import { isIri, localName, rdf } from '@concordat/rdf';
import { afterAll } from 'vitest';
import { readLinks } from '../src/index.ts';

const folder = mkdtempSync(join(tmpdir(), 'links-'));
afterAll(() => rmSync(folder, { recursive: true }));

export const location = { file: 'federation.yaml', line: 7 };

export function write(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** A source whose concepts are in the namespace http://NAME/. */
export function source(name, classes = [], properties = [], predicates = []) {
  const terms = (names) => names.map((local) => (local[0] === '<' ? local : `<http://${name}/${local}>`));
  return {
    name,
    summary: { predicates, classes: [], concepts: { classes: terms(classes), properties: terms(properties) } },
  };
}

const short = (term) => (isIri(term) ? localName(term) : term);

function atomText(atom) {
  if (atom.type === 'filter') return formatExpression(atom.expression, short);
  if (atom.type === 'bind') return `${atom.label}:${atom.variable} = ${formatExpression(atom.expression, short)}`;
  const { label, subject, predicate, object } = atom;
  if (predicate === rdf('type')) return `${label}:${short(object)}(${short(subject)})`;
  return `${label}:${short(predicate)}(${short(subject)},${short(object)})`;
}

/** Reads one link, and writes what it adds with local names. */
export async function read(spec, sources = [source('a'), source('b')], triples = [], limits = DEFAULT_LIMITS) {
  const context = { sources, prefixes: {}, limits, triplesOf: async () => triples };
  const links = await readLinks([{ location, ...spec }], context);
  const written = links.arrows.flatMap((batch) => [...batch]);
  const lines = written.map((arrow) => arrow.location.line);
  const arrows = written.map(
    ({ from, to, bothWays }) =>
      `${from.label}:${short(from.term)} ${bothWays ? '<=>' : '=>'} ${to.label}:${short(to.term)}`,
  );
  const rules = links.rules.map(({ body, head }) => `${body.map(atomText).join(' ')} -> ${atomText(head)}`);
  const [report] = links.reports;
  const skipped = report.skipped.map(({ count, reason }) => `${count} ${reason}`);
  return { links, lines, arrows, rules, report, skipped };
}
