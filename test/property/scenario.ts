import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { Dice } from './dice.ts';
import { globalLines, schemaLines, sourceLines } from './generate-data.ts';
import { correspondence, notationQuery, rule } from './generate-notation.ts';
import { type GeneratedQuery, sparqlQuery } from './generate-sparql.ts';
import { Universe } from './universe.ts';

const BUILT_IN_PREFIXES = {
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
  owl: 'http://www.w3.org/2002/07/owl#',
  xsd: 'http://www.w3.org/2001/XMLSchema#',
};

export interface Scenario {
  /** The federation file's content. */
  readonly federation: { readonly prefixes: Record<string, string>; readonly [setting: string]: unknown };
  /** The statements of each data file and rule file. Any of them can be left out. */
  readonly files: Readonly<Record<string, readonly string[]>>;
  readonly batchRows: number | undefined;
  readonly notationQueries: readonly GeneratedQuery[];
  readonly sparqlQueries: readonly GeneratedQuery[];
}

/** Each feature is absent from some federations, because a planner takes other ways without it. */
function gamma(universe: Universe): string[] {
  const { dice } = universe;
  const some = (chance: number, most: number, make: () => string): string[] =>
    dice.chance(chance) ? dice.several(1, most, make) : [];
  if (universe.isPartitioned) {
    const secondName = (label = universe.label(0)): string =>
      `${label}:${universe.entity(label)} <=> ${label}:${universe.registered(label)} .`;
    return [
      ...some(0.4, 3, () => correspondence(universe, 'className', 0.3)),
      ...some(0.4, 3, () => correspondence(universe, 'property', 0.3)),
      ...some(universe.hasRegister ? 1 : 0, 4, () => secondName()),
      ...some(0.4, 2, () => rule(universe)),
    ];
  }
  const identity = dice.pick([0, 0.4, 1]);
  return dice.shuffled([
    ...some(0.7, 4, () => correspondence(universe, 'className', 0.3)),
    ...some(0.6, 3, () => correspondence(universe, 'property', 0.3)),
    ...some(0.25, 3, () => correspondence(universe, 'text', 0.3)),
    ...some(0.6, 5, () => correspondence(universe, 'entity', identity)),
    ...some(0.7, 4, () => rule(universe)),
  ]);
}

export function generateScenario(seed: number): Scenario {
  const dice = new Dice(seed);
  const universe = new Universe(dice);
  const { sources, prefixes } = universe;
  const regimes = universe.hasOntology
    ? ['ontology', 'ontology', 'ontology', 'rdfs', 'none']
    : ['rdfs', 'rdfs', 'none'];
  const commonRegime = dice.chance(0.5) ? regimes[0] : undefined;
  const entailment = (): string => commonRegime ?? dice.pick(regimes);
  const commonSchema = dice.chance(0.25)
    ? universe.isPartitioned
      ? schemaLines(universe)
      : globalLines(universe)
    : [];
  const hasGlobalFile = dice.chance(0.3);
  const idNamespaces = ['ex', ...sources.map((source) => `i${source}`)].map((prefix) => prefixes[prefix]);
  return {
    federation: {
      prefixes,
      sources: Object.fromEntries(sources.map((name) => [name, { files: [`${name}.ttl`], entailment: entailment() }])),
      global: { ...(hasGlobalFile && { files: ['global.ttl'] }), entailment: entailment() },
      rules: ['rules.gamma'],
      prefer: universe.hasRegister ? [prefixes.ex] : dice.shuffled(idNamespaces).slice(0, dice.below(3)),
    },
    files: {
      ...Object.fromEntries(sources.map((name) => [`${name}.ttl`, [...sourceLines(universe, name), ...commonSchema]])),
      ...(hasGlobalFile && { 'global.ttl': globalLines(universe) }),
      'rules.gamma': gamma(universe),
    },
    batchRows: dice.pick([1, 2, 7, undefined]),
    notationQueries: dice.several(30, 30, () => ({ text: notationQuery(universe), firstTermsOnly: false })),
    sparqlQueries: dice.several(16, 16, () => sparqlQuery(universe)),
  };
}

/** Returns the path of the federation file. */
export function writeScenario({ federation, files }: Scenario, folder: string): string {
  mkdirSync(folder, { recursive: true });
  const prefixes = Object.entries({ ...BUILT_IN_PREFIXES, ...federation.prefixes });
  const header = prefixes.map(([prefix, namespace]) => `@prefix ${prefix}: <${namespace}> .`);
  for (const [name, lines] of Object.entries(files)) {
    writeFileSync(join(folder, name), [...(name.endsWith('.ttl') ? header : []), ...lines, ''].join('\n'));
  }
  const path = join(folder, 'federation.yaml');
  writeFileSync(path, stringify(federation));
  return path;
}
