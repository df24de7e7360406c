import type { Limits } from '@concordat/diagnostics';
import { GrowingGraph, IdList } from '@concordat/engine';
import type { RegimeRule } from '@concordat/language';
import {
  Dictionary,
  type Quad,
  type RdfSyntax,
  type ReadOptions,
  readRdfFile,
  readRdfText,
  readText,
  type Term,
  TermKind,
  type Triple,
} from '@concordat/rdf';
import { readOil } from '../oil/read-oil.ts';
import { isOilFile, normaliseOilTerm, oil } from '../oil/vocabulary.ts';
import type { Regime } from '../regime.ts';
import { combineRegimes } from '../regimes/combine-regimes.ts';
import { rulesOfRuleBase } from '../regimes/load-source-file.ts';
import { closeGraph } from '../rules/close-graph.ts';

interface DocumentOptions extends Omit<ReadOptions, 'syntax' | 'blankPrefix' | 'onPrefix'> {
  readonly syntax?: RdfSyntax | 'oil';
  /** For reasoning: OIL's terms get their one namespace, and rule bases are parsed. */
  readonly interpret?: boolean;
}

/** A file, or text that has been read from elsewhere. */
interface DocumentInput {
  readonly path: string;
  readonly text?: string;
}

/** The quads of some files in their order, held as ids, with their prefixes. */
export class RdfDocument {
  readonly prefixes = new Map<string, string>();
  hasGraphs = false;
  private readonly rules: RegimeRule[] = [];
  private readonly terms = new Dictionary();
  /** Four for each quad. The default graph is 0. */
  private readonly ids = new IdList();

  static async read(inputs: readonly DocumentInput[], options: DocumentOptions = {}): Promise<RdfDocument> {
    const document = new RdfDocument();
    for (const [index, input] of inputs.entries())
      await document.readFile(input, inputs.length === 1 ? '' : `f${index}_`, options);
    return document;
  }

  *quads(): Iterable<Quad> {
    const { terms } = this;
    const ids = this.ids.toArray();
    for (let at = 0; at < ids.length; at += 4) {
      const graph = ids[at + 3] === 0 ? undefined : terms.term(ids[at + 3]);
      yield [terms.term(ids[at]), terms.term(ids[at + 1]), terms.term(ids[at + 2]), graph];
    }
  }

  triples(): Triple[] {
    return Array.from(this.quads(), ([subject, predicate, object]): Triple => [subject, predicate, object]);
  }

  /** Whether an IRI or a literal's datatype is in the namespace. */
  mentions(namespace: string): boolean {
    for (let id = 1; id < this.terms.idLimit; id++) if (this.terms.term(id).includes(`<${namespace}`)) return true;
    return false;
  }

  /** The regime with the rules of the document's OIL rule bases. */
  regimeFrom(regime: Regime): Regime {
    return regime.rules.length === 0 ? regime : combineRegimes([regime, { rules: this.rules }]);
  }

  /** Adds to the default graph what follows from all graphs together, as far as it is RDF. */
  entail(regime: Regime, limits?: Limits): void {
    const { terms } = this;
    const [stated, closed] = [new GrowingGraph(), new GrowingGraph()];
    const ids = this.ids.toArray();
    for (let at = 0; at < ids.length; at += 4)
      for (const graph of [stated, closed]) graph.add(ids[at], ids[at + 1], ids[at + 2]);
    closeGraph(closed, this.regimeFrom(regime), terms, limits);
    const {
      columns: [s, p, o],
      length,
    } = closed.toTable();
    const isNew = (row: number): boolean =>
      terms.kind(s[row]) !== TermKind.literal &&
      terms.kind(p[row]) === TermKind.iri &&
      !stated.has(s[row], p[row], o[row]);
    const rows = Uint32Array.from({ length }, (_, row) => row).filter(isNew);
    for (const row of rows.sort((left, right) => s[left] - s[right] || left - right)) {
      for (const id of [s[row], p[row], o[row], 0]) this.ids.push(id);
    }
  }

  private add(triple: Triple, graph?: Term): void {
    for (const term of triple) this.ids.push(this.terms.intern(term));
    this.ids.push(graph === undefined ? 0 : this.terms.intern(graph));
    this.hasGraphs ||= graph !== undefined;
  }

  private async readFile(
    { path, text }: DocumentInput,
    blankPrefix: string,
    { syntax, interpret, ...given }: DocumentOptions,
  ): Promise<void> {
    const onPrefix = (prefix: string, namespace: string): void => {
      if (!this.prefixes.has(prefix)) this.prefixes.set(prefix, namespace);
    };
    const options = { ...given, blankPrefix, onPrefix };
    if (syntax === 'oil' || (syntax === undefined && isOilFile(path))) {
      const { triples, rules } = await readOil(text ?? (await readText(path)), path, options);
      for (const triple of triples) this.add(triple);
      this.rules.push(...rules);
      return;
    }
    const ruleBase = oil('ruleBase');
    const onQuad = (s: Term, p: Term, o: Term, graph: Term | undefined): void => {
      this.add(interpret ? [normaliseOilTerm(s), normaliseOilTerm(p), normaliseOilTerm(o)] : [s, p, o], graph);
      if (interpret && p === ruleBase) this.rules.push(...rulesOfRuleBase(s, o, path));
    };
    if (text === undefined) await readRdfFile(path, onQuad, { ...options, syntax });
    else await readRdfText(text, path, onQuad, { ...options, syntax });
  }
}
