import { LimitError } from '@concordat/diagnostics';
import { constantColumn, isVariableSlot, type Table, type TriplePattern } from '@concordat/engine';
import { rdfs } from '@concordat/rdf';
import type { Key } from '@concordat/reasoner';
import type { Subsumption } from '../gamma/arrow-rules.ts';
import type { Model } from '../rewriting/model.ts';
import { closureWouldHave } from '../rewriting/own-closure.ts';
import { ANY_TRIPLE, scanOf } from '../rewriting/scan.ts';
import type { SourceModel } from '../rewriting/source-model.ts';
import { partOfScan } from './parts.ts';
import type { Part, View } from './plan.ts';
import { Planner } from './planner.ts';

/** How the planner's questions reach the agents. A source that does not answer is added to `missing`. */
export interface SchemaReader {
  readPart(part: Part, missing: Set<string>): Promise<Table>;
  readView(view: View, missing: Set<string>): Promise<Table>;
}

function triplesOf(pattern: TriplePattern, { columns, length }: Table): Table {
  let next = 0;
  return {
    columns: pattern.map((slot) => (isVariableSlot(slot) ? columns[next++] : constantColumn(slot, length))),
    length,
  };
}

async function readOwnSchema(source: SourceModel, model: Model, reader: SchemaReader): Promise<void> {
  const read = async (key: Key): Promise<void> => {
    const pattern = source.patternOf(key);
    const triples = triplesOf(
      pattern,
      await reader.readPart(partOfScan(scanOf(source.label, pattern), model), source.schemaLacks),
    );
    source.ownSchema.addTable(triples);
    for (const heir of new Set([source, model.global])) heir.inherit(triples);
  };
  const keys = new Set([...source.schemaKeys, ...model.global.schemaKeys]);
  await Promise.all([...keys].filter((key) => source.catalogue?.has(key)).map(read));
}

/** A store's summary lists what it states, so whether its closure has the class or property shows only in its schema. */
function isHeldByStore({ triple: [below, hierarchy], rule }: Subsumption, model: Model): boolean {
  const id = model.gamma.terms.intern(below);
  const key = hierarchy === rdfs('subClassOf') ? -id : id;
  const isOther = ({ label }: SourceModel): boolean =>
    rule.body.every((atom) => atom.type !== 'triple' || atom.label !== label);
  const stores = model.sources.filter((source) => source.catalogue?.summary.closed === false && isOther(source));
  return stores.some((store) => closureWouldHave(store, store.patternOf(key), model));
}

/**
 * Brings each source's schema to the coordinator, with all that Γ and the regimes derive of it. Rules are specialised
 * to the schema and may derive more of it, so this goes round until it stops growing.
 */
export async function settleSchema(model: Model, reader: SchemaReader): Promise<Planner> {
  if (model.mirrorOfGlobal !== undefined) return new Planner(model);
  const { terms } = model.gamma;
  const all = [...model.sources, model.global];
  await Promise.all(all.map((source) => readOwnSchema(source, model, reader)));
  model.subsumptions = model.gamma.subsumptions.filter((subsumption) => !isHeldByStore(subsumption, model));
  const dependent = all.filter((source) => !source.isSelfContained && !source.isUndescribed);
  for (const source of dependent) {
    const unclosed = source.catalogue?.summary.closed ? [] : (source.regime?.axioms ?? []);
    const isHeld = (axiom: readonly string[]): boolean =>
      source === model.global &&
      model.sources.some(
        ({ catalogue }) =>
          catalogue?.summary.closed && catalogue.summary.regime.axioms.some((own) => String(own) === String(axiom)),
      );
    const implied = source === model.global ? model.subsumptions.map(({ triple }) => triple) : [];
    for (const [s, p, o] of [...unclosed.filter((axiom) => !isHeld(axiom)), ...implied]) {
      source.learn(terms.intern(s), terms.intern(p), terms.intern(o));
    }
  }

  const { computedRounds } = model.values.context.limits;
  for (let round = 0; round < computedRounds; round++) {
    for (const source of dependent) source.closeSchema();
    const planner = new Planner(model);
    const questions = dependent.flatMap((source) =>
      [...source.schemaKeys].map((key) => ({ source, pattern: source.patternOf(key) })),
    );
    const answers = await Promise.all(
      questions.map(async ({ source, pattern }) => {
        const view = planner.view({ labels: [source.label], pattern, guards: ANY_TRIPLE, extendsSchema: true });
        const missing = new Set(view.missing);
        return { source, missing, triples: triplesOf(pattern, await reader.readView(view, missing)) };
      }),
    );
    let hasGrown = false;
    for (const { source, missing, triples } of answers) {
      const [s, p, o] = triples.columns;
      for (let row = 0; row < triples.length; row++) if (source.learn(s[row], p[row], o[row])) hasGrown = true;
      for (const label of missing) if (source.schemaLacks.size < source.schemaLacks.add(label).size) hasGrown = true;
    }
    if (!hasGrown) return planner;
  }
  throw new LimitError('computedRounds', computedRounds, 'the rules keep deriving new schema');
}
