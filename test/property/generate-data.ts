/** Lines of Turtle, each a whole statement. */
import type { Universe } from './universe.ts';

function instanceLine(universe: Universe, label: string): string {
  const { dice } = universe;
  const node = (): string => (dice.chance(0.08) ? '_:n' : universe.entity(label));
  const age = (): string => dice.pick(['0', '1', '2', '3', '4', '"03"^^xsd:integer', '"2"^^xsd:int', '"unknown"']);
  const rest = dice.weighted(
    [8, () => `a ${universe.className(label)}`],
    [14, () => `${universe.property(label)} ${node()}`],
    [1, () => `${universe.property(label)} ${universe.text()}`],
    [4, () => `v:age ${age()}`],
    [3, () => `v:code ${universe.text()}`],
  );
  return `${node()} ${rest} .`;
}

function schemaLine(universe: Universe, label: string): string {
  const c = (): string => universe.className(label);
  const p = (): string => universe.property(label);
  const owl = universe.hasOntology ? 3 : 0;
  const meta = universe.hasOntology ? 0 : 1;
  const statement = universe.dice.weighted(
    [6, () => `${c()} rdfs:subClassOf ${c()}`],
    [4, () => `${p()} rdfs:subPropertyOf ${p()}`],
    [3, () => `${p()} rdfs:domain ${c()}`],
    [3, () => `${p()} rdfs:range ${c()}`],
    [3, () => `${c()} v:code ${universe.text()}`],
    [2, () => `${c()} v:broader ${c()}`],
    [1, () => `${c()} a rdfs:Class`],
    [meta, () => 'v:broader rdfs:subPropertyOf rdfs:subClassOf'],
    [meta, () => `v:kind rdfs:subPropertyOf rdf:type . ${universe.entity(label)} v:kind ${c()}`],
    [meta, () => `${p()} rdfs:subPropertyOf [ rdfs:domain ${c()} ]`],
    [owl, () => `${p()} owl:inverseOf ${p()}`],
    [owl, () => `${p()} a owl:TransitiveProperty`],
    [owl, () => `${p()} a owl:SymmetricProperty`],
    [owl, () => `[ a owl:Restriction ; owl:onProperty ${p()} ; owl:someValuesFrom ${c()} ] rdfs:subClassOf ${c()}`],
    [owl, () => `${c()} owl:intersectionOf (${c()} ${c()})`],
  );
  return `${statement} .`;
}

export function sourceLines(universe: Universe, label: string): string[] {
  const { dice } = universe;
  return [
    ...dice.several(dice.chance(0.05) ? 0 : 6, 14, () => instanceLine(universe, label)),
    ...dice.several(0, 4, () => schemaLine(universe, label)),
  ];
}

export function schemaLines(universe: Universe): string[] {
  return universe.dice.several(1, 4, () => schemaLine(universe, 'G'));
}

export function globalLines(universe: Universe): string[] {
  return [...schemaLines(universe), ...universe.dice.several(0, 2, () => instanceLine(universe, 'G'))];
}
