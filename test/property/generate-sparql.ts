import type { Universe } from './universe.ts';

export interface GeneratedQuery {
  readonly text: string;
  /** DISTINCT, grouping and LIMIT may keep any of the cells that share a first term. */
  readonly firstTermsOnly: boolean;
}

const NODES = ['?x', '?y', '?z'];

function path(universe: Universe, label: string): string {
  const p = (): string => universe.property(label);
  return universe.dice.weighted(
    [3, () => `${p()}+`],
    [2, () => `${p()}*`],
    [1, () => `${p()}?`],
    [1, () => `^${p()}`],
    [2, () => `${p()}/${p()}`],
    [1, () => `(${p()}|^${p()})`],
    [1, () => `(${p()}|${p()})+`],
    [1, () => `(${p()}/${p()})+`],
  );
}

function triple(universe: Universe, label: string, subject: string): string {
  const { dice } = universe;
  const object = (): string => (dice.chance(0.15) ? universe.entity(label) : dice.pick(['?y', '?y', ...NODES]));
  const meta = universe.hasOntology ? 0 : 1;
  const rest = dice.weighted(
    [10, () => `${universe.property(label)} ${object()}`],
    [5, () => `a ${universe.className(label)}`],
    [3, () => 'v:age ?w'],
    [2, () => 'v:code ?t'],
    [meta, () => 'a ?c'],
    [meta, () => `?p ${object()}`],
  );
  return `${subject} ${rest} .`;
}

/** Its first triple has the subject given. */
function basicPattern(universe: Universe, label: string, subject: string): string {
  const { dice } = universe;
  const graph = dice.chance(0.3) ? universe.label(0) : label;
  const triples = [
    triple(universe, graph, subject),
    ...dice.several(0, 1, () => triple(universe, graph, dice.pick(NODES))),
  ].join(' ');
  if (graph === label) return triples;
  return `GRAPH ${dice.chance(0.3) ? '?g' : `<urn:source:${graph}>`} { ${triples} }`;
}

function condition(universe: Universe): string {
  const { dice } = universe;
  return dice.weighted(
    [2, () => `?w ${dice.pick(['<', '>='])} ${dice.below(4)}`],
    [1, () => `!BOUND(${dice.pick(['?y', '?z', '?w'])})`],
    [1, () => '?x != ?y'],
    [1, () => `?x = ${universe.entity('G')}`],
    [1, () => 'isIRI(?y) || ?w > 1'],
  );
}

function group(universe: Universe, subject: string, depth: number): string {
  const { dice } = universe;
  const joined = (): string => dice.pick(['?x', '?x', '?y']);
  const basic = (): string => basicPattern(universe, 'G', joined());
  const inner = (): string => (depth > 0 && dice.chance(0.25) ? group(universe, joined(), depth - 1) : basic());
  const pathEnds = (): string[] => dice.shuffled([joined(), dice.pick(['?z', '?z', universe.entity('G')])]);
  const part = (): string =>
    dice.weighted(
      [4, () => `OPTIONAL { ${inner()} }`],
      [1, () => `OPTIONAL { ${basic()} FILTER(${condition(universe)}) }`],
      [3, () => `{ ${inner()} } UNION { ${inner()} }`],
      [3, () => `MINUS { ${inner()} }`],
      [3, () => `FILTER ${dice.pick(['', 'NOT '])}EXISTS { ${basic()} }`],
      [2, () => `FILTER(${condition(universe)})`],
      [3, () => `${pathEnds().join(` ${path(universe, 'G')} `)} .`],
      [1, () => `VALUES ${joined()} { ${dice.several(1, 4, () => universe.entity('G')).join(' ')} }`],
      [1, () => `{ SELECT ?x { ${basicPattern(universe, 'G', '?x')} } }`],
      [2, basic],
    );
  return [basicPattern(universe, 'G', subject), ...dice.several(1, 2, part)].join(' ');
}

/** Patterns around one thing, with optional parts: the shape that agents answer alone where data is partitioned. */
function star(universe: Universe): string {
  const { dice } = universe;
  const edge = (subject: string, object: string): string =>
    dice.weighted(
      [5, () => `${subject} ${universe.property('G')} ${object} .`],
      [1, () => `${object} ${universe.property('G')} ${subject} .`],
      [1, () => `${subject} ${universe.property('G')} [] .`],
      [2, () => `${subject} a ${universe.className('G')} .`],
      [2, () => `${subject} v:age ${dice.pick(['?w', '?w', '?v'])} .`],
      [1, () => `${subject} v:code ?t .`],
    );
  const optional = (): string => {
    const object = dice.pick(['?z', '?u', '?s', '?y']);
    const more = dice.weighted(
      [6, () => ''],
      [2, () => edge(dice.pick(['?x', object]), '?r')],
      [1, () => `FILTER(${condition(universe)})`],
      [1, () => `OPTIONAL { ${edge(dice.pick(['?x', object]), '?r')} }`],
    );
    return `OPTIONAL { ${edge(dice.pick(['?x', '?x', '?x', '?y']), object)} ${more} }`;
  };
  return [
    ...dice.several(1, 2, () => edge('?x', '?y')),
    ...dice.several(0, 3, optional),
    ...(dice.chance(0.2) ? [edge(dice.pick(['?x', '?y', '?z']), '?z')] : []),
    ...(dice.chance(0.3) ? [`FILTER(${condition(universe)})`] : []),
  ].join(' ');
}

export function sparqlQuery(universe: Universe): GeneratedQuery {
  const { dice } = universe;
  const where = dice.chance(universe.isPartitioned ? 0.7 : 0.1) ? star(universe) : group(universe, '?x', 1);
  const used = [...new Set(where.match(/\?[a-z]\b/g))];
  const shown = used.filter((variable) => variable === '?x' || dice.chance(0.7)).join(' ');
  const count = dice.pick(['COUNT(*)', 'COUNT(?y)', 'COUNT(DISTINCT ?y)', 'COUNT(DISTINCT ?x)']);
  const overAges = dice.pick(['SUM(?w)', 'MIN(?w + 0)', 'MAX(?w + 0)']);
  const whole = (text: string) => (): GeneratedQuery => ({ text, firstTermsOnly: false });
  const firstTerms = (text: string) => (): GeneratedQuery => ({ text, firstTermsOnly: true });
  return dice.weighted(
    [8, whole(`SELECT ${shown} { ${where} }`)],
    [1, whole(`SELECT ${shown} ?n { ${where} BIND(COALESCE(?w + 1, ?x) AS ?n) }`)],
    [1, whole(`SELECT (${count} AS ?n) { ${where} }`)],
    [2, firstTerms(`SELECT DISTINCT ${shown} { ${where} }`)],
    [2, firstTerms(`SELECT ?x (${count} AS ?n) { ${where} } GROUP BY ?x`)],
    [1, firstTerms(`SELECT ?x (${overAges} AS ?n) { ${where} ?x v:age ?w FILTER(?w >= 0) } GROUP BY ?x`)],
    [1, firstTerms(`SELECT ?x { ${where} } ORDER BY ${dice.pick(['?x', 'DESC(?x)'])} LIMIT 3`)],
  );
}
