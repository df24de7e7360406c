import { relative, sep } from 'node:path';
import type { Term } from '@concordat/rdf';
import { TermWriter } from '../configuration/term-writer.ts';
import type { Suggestion } from './match-concepts.ts';
import type { PairProposal, Proposal } from './propose-federation.ts';

export const FEDERATION_FILE = 'federation.yaml';
export const RULES_FILE = 'rules.gamma';

/** Beyond this, entities belong in a link file and not among rules that someone reads. */
const MOST_NAMESAKES = 500;

/** The text of the federation file and of its rule file, by name, for the folder that they will be in. */
export function startingFiles(proposal: Proposal, folder: string): Record<string, string> {
  const { prefixes, sources } = proposal;
  const writer = new TermWriter({ prefixes, constants: { NOWYEAR: '' }, sources });
  return { [FEDERATION_FILE]: federationText(proposal, folder), [RULES_FILE]: rulesText(proposal, writer) };
}

/** JSON's strings are YAML's too, and stay on one line. */
function quote(text: string): string {
  return JSON.stringify(text);
}

function key(name: string): string {
  return /^\d|^null$/i.test(name) ? quote(name) : name;
}

function federationText({ sources, prefixes, pairs }: Proposal, folder: string): string {
  const prefixLines = Object.entries(prefixes).map(([prefix, namespace]) => `  ${key(prefix)}: ${quote(namespace)}`);
  const sourceLines = sources.flatMap(({ name, file, namespace, triples, concepts }) => {
    const classes = concepts.filter(({ kind }) => kind === 'class').length;
    return [
      `  ${key(name)}:  # triples: ${triples}, classes: ${classes}, properties: ${concepts.length - classes}`,
      `    files: [${quote(relative(folder, file).split(sep).join('/'))}]`,
      ...(namespace === undefined ? [] : [`    namespace: ${quote(namespace)}  # for bare names`]),
    ];
  });
  const linkLines = pairs.flatMap(({ first, second, namespaces }) =>
    namespaces.flatMap((pair) => [
      `  # Suggested: ${first} and ${second} share ${pair.shared} endings, such as ${quote(pair.example)}.`,
      `  # - {namespaces: [${pair.namespaces.map(quote).join(', ')}]}`,
    ]),
  );
  return [
    `# A starting federation. See what it knows:  concordat tree ${FEDERATION_FILE}`,
    `# After each change, look for mistakes:      concordat check ${FEDERATION_FILE}`,
    '',
    '# For queries and rule files. rdf, rdfs, owl, xsd and skos are built in.',
    'prefixes:',
    ...prefixLines,
    '',
    '# What each source infers from its own schema: none, rdfs, rdfs-full, rdfs-ext or ontology.',
    'entailment: rdfs',
    '',
    '# Paths are relative to this file. A source may have "url:" (an agent) or "endpoint:" (SPARQL) instead.',
    'sources:',
    ...sourceLines,
    '',
    '# Correspondences and rules. The suggestions in this file are commented out.',
    `rules: [${RULES_FILE}]`,
    '',
    '# Mappings that you already have: SSSOM, Alignment/EDOAL, or RDF such as owl:sameAs.',
    'links:',
    '  # - {file: mappings.sssom.tsv}',
    ...linkLines,
    '',
  ].join('\n');
}

function rulesText({ pairs }: Proposal, writer: TermWriter): string {
  const sections = pairs.map((pair) => sectionOf(pair, writer)).filter((lines) => lines.length > 0);
  return [
    '## Suggested correspondences, the best first. None holds until you remove the "#" before it.',
    '## Each follows its evidence. "a => b" makes every a a b, and "a <=> b" says so both ways.',
    ...(sections.length > 0 ? sections.flat() : ['', '## The files gave no evidence for any.']),
    '',
  ].join('\n');
}

function sectionOf({ first, second, concepts, namesakes }: PairProposal, writer: TermWriter): string[] {
  const ends = (one: Term, other: Term): string[] => [writer.labelled(first, one), writer.labelled(second, other)];
  const statementsOf = ({ one, other, relation }: Suggestion): string[] => {
    if (relation === '<=') return [ends(one, other).reverse().join(' => ')];
    if (relation !== 'inverse') return [ends(one, other).join(` ${relation} `)];
    const atoms = [
      `${first}:relation(${writer.term(one, first)}, x, y)`,
      `${second}:relation(${writer.term(other, second)}, y, x)`,
    ];
    return [atoms.join(' -> '), atoms.toReversed().join(' -> ')];
  };
  const lines = [
    ...concepts.flatMap((suggestion) => [
      `## ${suggestion.score.toFixed(2)}: ${suggestion.evidence.join('; ')}`,
      ...statementsOf(suggestion).map((statement) => `# ${statement} .`),
    ]),
    ...namesakes
      .slice(0, MOST_NAMESAKES)
      .flatMap(({ one, other, label }) => [
        `## the only ones labelled ${quote(label)}`,
        `# ${ends(one, other).join(' <=> ')} .`,
      ]),
  ];
  if (namesakes.length > MOST_NAMESAKES)
    lines.push(`## ${namesakes.length - MOST_NAMESAKES} more pairs of entities share a label.`);
  return lines.length === 0 ? [] : ['', `## ---- ${first} and ${second} ----`, ...lines];
}
