/** LUBM with a vocabulary for each agent, and a second name for a tenth of the people. */
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cachedFolder, writeFederation, writeLines } from './cache.ts';
import { AGENTS, agentOf } from './layouts.ts';
import { ONTOLOGY, range, UB, universityText } from './lubm.ts';

const PERSON = /<http:\/\/www\.(Department\d+)\.(University\d+)\.edu\/(\w*(?:Student|Professor|Lecturer)\d+)>/g;
const SAME_AS = '<http://www.w3.org/2002/07/owl#sameAs>';

const documentOf = (agent: string): string => `http://${agent}.example/vocabulary`;
const renamed = (agent: string, name: string): string => `${name}_${agent}`;

/** Every tenth person has the second name in every other triple that mentions them. It is from one register, and preferred. */
function withSecondNames(text: string): { text: string; links: string } {
  const people = new Map<string, { chosen: boolean; mentions: number }>();
  const links: string[] = [];
  const changed = text.replace(PERSON, (name, department, university, localName) => {
    const person = people.get(name) ?? { chosen: people.size % 10 === 0, mentions: 0 };
    people.set(name, person);
    if (!person.chosen) return name;
    const second = `<http://register.example/people/${university}-${department}-${localName}>`;
    if (person.mentions === 0) links.push(`${second} ${SAME_AS} ${name} .\n`);
    return person.mentions++ % 2 === 0 ? second : name;
  });
  return { text: changed, links: links.join('') };
}

export function withFirstNames(text: string): string {
  return text.replace(/<http:\/\/register\.example\/people\/(\w+)-(\w+)-(\w+)>/g, '<http://www.$2.$1.edu/$3>');
}

function generate(folder: string, universities: number): void {
  const ontology = readFileSync(ONTOLOGY, 'utf8');
  const names = [...ontology.matchAll(/rdf:ID="(\w+)"/g)].map(([, name]) => name);
  for (const agent of AGENTS) {
    const own = ontology
      .replaceAll(UB.slice(0, -1), documentOf(agent))
      .replace(/(rdf:ID="|="#)(\w+)"/g, (_, before, name) => `${before}${renamed(agent, name)}"`);
    writeFileSync(join(folder, `${agent}.owl`), own);
  }
  writeLines(
    join(folder, 'rules.gamma'),
    AGENTS.flatMap((agent) =>
      names.map((name) => `${agent}:<${documentOf(agent)}#${renamed(agent, name)}> => G:<${UB}${name}> .`),
    ),
  );
  for (const university of range(universities)) {
    const agent = agentOf(university);
    const { text, links } = withSecondNames(universityText(university));
    const own = text.replace(
      /<http:\/\/www\.lehigh\.edu\/[^#]*#(\w+)>/g,
      (_, name) => `<${documentOf(agent)}#${renamed(agent, name)}>`,
    );
    appendFileSync(join(folder, `${agent}.nt`), own);
    appendFileSync(join(folder, 'same-as.nt'), links);
  }
}

export function differentVocabularies(universities: number): string {
  const folder = cachedFolder(`vocabularies-and-register-${universities}`, (folder) => generate(folder, universities));
  return writeFederation(folder, 'federation', {
    entailment: 'ontology',
    sources: Object.fromEntries(AGENTS.map((agent) => [agent, { files: [`${agent}.owl`, `${agent}.nt`] }])),
    global: { files: [ONTOLOGY] },
    rules: ['rules.gamma'],
    links: [{ file: 'same-as.nt' }],
  });
}
