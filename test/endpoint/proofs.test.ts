import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Coordinator, loadFederation, proveQuery } from '@concordat/coordinator';
import { expect, it, onTestFinished } from 'vitest';
import { twoSources } from '../mappings/support.ts';
import { allSteps, checkerFor } from '../proofs/checker.ts';
import { ROOT } from '../support/needs.ts';
import { startMockStore } from './mock-store.ts';
import { turtleOfFiles } from './sub-queries.ts';

const CASES = join(ROOT, 'test/cases');

/** Puts each source's files in a store, and gives the work a `why` that checks every proof against the files. */
async function withWhy(federation, work, habits?) {
  const config = await loadFederation(federation);
  const sources = [];
  for (const { files, ...source } of config.sources) {
    const { url, stop } = await startMockStore(await turtleOfFiles(files), habits);
    onTestFinished(stop);
    sources.push({ ...source, kind: 'endpoint', endpoint: { url } });
  }
  const coordinator = await Coordinator.open(async () => ({ ...config, sources }), { inProcess: true });
  onTestFinished(() => coordinator.close());
  await coordinator.withSnapshot(async (snapshot) => {
    const check = await checkerFor(snapshot, config);
    await work(async (query) => {
      const proofs = await proveQuery(snapshot, query, { answers: 1000 });
      for (const answer of proofs.answers) check(query, answer);
      return proofs;
    });
  });
}

const kindsOf = ({ answers }) => allSteps(answers.flatMap(({ steps }) => steps)).map(({ kind }) => kind);

// The mock store turns 040 into 40, which the case `values` would notice.
it.each(readdirSync(CASES).filter((name) => !/^values|^random-(?!2$)/.test(name)))(
  'proves every answer of %s, with every source in a store',
  (folder) =>
    withWhy(join(CASES, folder), async (why) => {
      for (const { name, query, rows } of JSON.parse(readFileSync(join(CASES, folder, 'cases.json'), 'utf8'))) {
        const proofs = await why(query);
        if (!JSON.stringify(rows).includes('_:'))
          expect(proofs.answers.length, name).toBe(new Set(rows.map((row) => JSON.stringify(row))).size);
        expect(proofs.empty === undefined, name).toBe(rows.length > 0);
        expect(kindsOf(proofs), name).not.toContain('unproved');
      }
    }),
);

it('tells what a capped store states from what follows, through a blank node and another name', () => {
  const a = ':Owl rdfs:subClassOf :Bird . :tyto a :Owl ; :nest [ :in :barn ] .';
  const federation = twoSources({ a, b: ':alba :seen 3 .', rules: 'a:tyto <=> b:alba .' });
  const work = async (why) => {
    const query = 'q(y, z) <- a:class(Bird, x), a:relation(nest, x, w), a:relation(:in, w, y), b:relation(seen, x, z)';
    expect(kindsOf(await why(query)).join(' ')).toBe(
      'entailment stated stated stated stated renamed stated correspondence correspondence',
    );
    expect((await why('q(x) <- b:class(Birds, x)')).empty.suggestions).toEqual(['a:Bird => b:Birds .']);
  };
  return withWhy(federation, work, { cap: 2 });
});
