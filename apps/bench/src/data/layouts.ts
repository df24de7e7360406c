/** LUBM, laid out in the ways that the scenarios need. */
import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { convertToNTriples } from '../engines/concordat.ts';
import { cachedFolder, writeFederation, writeLines } from './cache.ts';
import { copyOf, linesOf, ONTOLOGY, range, universityText } from './lubm.ts';

export const AGENTS = range(4).map((agent) => `agent${agent}`);

export const agentOf = (university: number): string => AGENTS[university % AGENTS.length];
const agentFiles = (folder: string): string[] => AGENTS.map((agent) => join(folder, `${agent}.nt`));

/** Every agent has the ontology and its own file of the folder. */
export function federationOf(folder: string, name = 'federation', more: object = {}): string {
  const sources = Object.fromEntries(AGENTS.map((agent) => [agent, { files: [ONTOLOGY, `${agent}.nt`] }]));
  return writeFederation(folder, name, { entailment: 'ontology', sources, ...more });
}

export function byUniversity(universities: number, copies = 1): string {
  return cachedFolder(`by-university-${universities}x${copies}`, (folder) => {
    for (const university of range(universities)) {
      const text = universityText(university);
      for (const copy of range(copies)) appendFileSync(join(folder, `${agentOf(university)}.nt`), copyOf(text, copy));
    }
  });
}

/** One file of all the data, without the ontology. */
export function merged(universities: number): string {
  const fill = (folder: string): void =>
    writeFileSync(join(folder, 'all.nt'), range(universities).map(universityText).join(''));
  return join(cachedFolder(`merged-${universities}`, fill), 'all.nt');
}

export function tripleByTriple(universities: number): string {
  return cachedFolder(`triple-by-triple-${universities}`, (folder) => {
    const lines = linesOf(readFileSync(merged(universities), 'utf8'));
    for (const [agent, file] of agentFiles(folder).entries()) {
      writeLines(
        file,
        lines.filter((_, index) => index % AGENTS.length === agent),
      );
    }
  });
}

/** All that the ontology entails, for the peers: four files that share no triple, split by the subject's university. */
export function closed(universities: number): string[] {
  const folder = cachedFolder(`closed-${universities}`, (folder) => {
    const [stated, entailed] = [join(folder, 'stated.nt'), join(folder, 'entailed.nt')];
    convertToNTriples(ONTOLOGY, stated, 'none');
    appendFileSync(stated, readFileSync(merged(universities)));
    convertToNTriples(stated, entailed, 'ontology');
    const parts = AGENTS.map((): string[] => []);
    for (const line of linesOf(readFileSync(entailed, 'utf8'))) {
      parts[Number(/^<[^>]*University(\d+)/.exec(line)?.[1] ?? 0) % AGENTS.length].push(line);
    }
    for (const [agent, file] of agentFiles(folder).entries()) writeLines(file, parts[agent]);
    for (const file of [stated, entailed]) rmSync(file);
  });
  return agentFiles(folder);
}

/** A folder with a file for each department, such as `Department0.University0.nt`, from as many universities and copies as it takes. */
export function byDepartment(count: number): string {
  return cachedFolder(`by-department-${count}`, (folder) => {
    const departments = new Map<string, string[]>();
    for (let next = 0; departments.size < count; next++) {
      for (const line of linesOf(copyOf(universityText(next % 10), Math.floor(next / 10)))) {
        const department = /^<http:\/\/www\.(Department\d+\.University\d+)/.exec(line)?.[1];
        if (department !== undefined && !departments.get(department)?.push(line)) departments.set(department, [line]);
      }
    }
    for (const [name, lines] of [...departments].slice(0, count)) writeLines(join(folder, `${name}.nt`), lines);
  });
}
