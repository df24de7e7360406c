import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import type { FederationSchema, SourceSchema } from '@concordat/coordinator';
import { localName, shorten, type Term } from '@concordat/rdf';
import { isRuleQuery } from './is-rule-query.ts';
import { ATOM_WORDS, SPARQL_WORDS } from './language.ts';

type Kind = 'classes' | 'properties';

const GLOBAL = 'G';
const KINDS: readonly Kind[] = ['classes', 'properties'];
const BUILT_IN_NAMES = ['type', 'dom', 'range', 'subclass', 'subproperty'];
/** A name that reads as neither a variable nor two words. */
const BARE_NAME = /^(?![u-z]\d*$)\p{L}[\p{L}\p{N}_]*$/u;

function words(labels: readonly string[], detail?: string): Completion[] {
  return labels.map((label) => ({ label, detail }));
}

function conceptsIn(
  sources: readonly SourceSchema[],
  kinds: readonly Kind[],
  write: (term: Term) => string,
): Completion[] {
  const found = new Map<Term, { kind: Kind; owners: Set<string> }>();
  for (const source of sources) {
    for (const kind of kinds)
      for (const term of source[kind])
        found.set(term, { kind, owners: (found.get(term)?.owners ?? new Set<string>()).add(source.name) });
  }
  return [...found].map(([term, { kind, owners }]) => {
    const written = write(term);
    const detail = `${kind === 'classes' ? 'class' : 'property'} in ${[...owners].join(', ')}`;
    return { label: written === term ? localName(term) || term : written, apply: written, detail, boost: 1 };
  });
}

/** How a rule query names a concept under this label: bare where that has one meaning. */
function ruleWriter(label: string, sources: readonly SourceSchema[], schema: FederationSchema): (term: Term) => string {
  const meanings = new Map<string, Set<Term>>();
  for (const term of sources.flatMap(({ classes, properties }) => [...classes, ...properties]))
    meanings.set(localName(term), (meanings.get(localName(term)) ?? new Set<Term>()).add(term));
  const namespace = Object.hasOwn(schema.namespaces, label) ? schema.namespaces[label] : undefined;
  return (term) => {
    const [name, short] = [localName(term), shorten(term, schema.prefixes)];
    const isOwn = namespace ? term === `<${namespace}${name}>` : short === term && meanings.get(name)?.size === 1;
    if (!isOwn || !BARE_NAME.test(name)) return short;
    return Object.hasOwn(schema.constants, name) || BUILT_IN_NAMES.includes(name) ? `:${name}` : name;
  };
}

function inRuleQuery(before: string, typed: string, schema: FederationSchema): Completion[] {
  const atom = /(class|relation|tri)\s*\(([^()]*)$/.exec(before);
  if (atom === null) {
    if (!/<-|←/.test(before)) return [];
    const atoms = schema.sources.flatMap(({ name }) =>
      ATOM_WORDS.map((word) => ({
        label: `${name}:${word}`,
        apply: `${name}:${word}(`,
        detail: name === GLOBAL ? 'global view' : `source ${name}`,
      })),
    );
    return typed.includes(':') ? atoms : [...atoms, ...ATOM_WORDS.map((label) => ({ label, apply: `${label}(` }))];
  }
  const label = [...before.matchAll(/(\w+):(?:(?:class|relation|tri)\s*\(|[?\w]+\s*=)/g)].at(-1)?.[1] ?? GLOBAL;
  const sources = schema.sources.filter(({ name }) => label === GLOBAL || name === label);
  const isFirst = atom[1] !== 'tri' && !atom[2].includes(',');
  const kinds: readonly Kind[] = !isFirst ? KINDS : atom[1] === 'class' ? ['classes'] : ['properties'];
  return [
    ...conceptsIn(sources, kinds, ruleWriter(label, sources, schema)),
    ...(kinds.includes('properties') ? words(BUILT_IN_NAMES, 'built in') : []),
    ...(isFirst ? [] : words(Object.keys(schema.constants), 'constant')),
  ];
}

function inSparql(before: string, schema: FederationSchema): Completion[] {
  if (/\b(?:GRAPH|FROM|NAMED|SERVICE)\s+$/i.test(before))
    return schema.sources.flatMap(({ name, graph }) => (graph ? [{ label: name, apply: graph, detail: graph }] : []));
  const wantsClass = /(?:\sa|rdf:type)\s+$/.test(before);
  const concepts = conceptsIn(schema.sources, wantsClass ? ['classes'] : KINDS, (term) =>
    shorten(term, schema.prefixes),
  );
  return wantsClass ? concepts : [...words(SPARQL_WORDS), ...(before.includes('{') ? concepts : [])];
}

/** Offers sources, classes and properties, written as the query's notation needs them at that place. */
export function complete(context: CompletionContext, schema: FederationSchema): CompletionResult | null {
  const word = context.matchBefore(/[?$]?[\p{L}\p{N}_:-]*/u);
  if (word === null) return null;
  const before = context.state.sliceDoc(0, word.from);
  const line = before.slice(before.lastIndexOf('\n') + 1).replace(/<[^\s<>]*>|"(?:[^"\\]|\\.)*"/g, '');
  const isInText = /["#]|<[^\s-]\S*$|<$/.test(line);
  const isVariable = /^(?:[?$]|[u-z]\d*$)/.test(word.text);
  const isWanted = context.explicit || (word.text === '' ? /(?:class|relation)\($/.test(before) : !isVariable);
  if (isInText || !isWanted) return null;
  const options = isRuleQuery(before) ? inRuleQuery(before, word.text, schema) : inSparql(before, schema);
  return { from: word.from, options };
}
