import { atOnce, GrowingGraph, type Table, type TriplePattern, variableSlot } from '@concordat/engine';
import { GLOBAL } from '@concordat/language';
import type { Summary } from '@concordat/protocol';
import { rdf } from '@concordat/rdf';
import {
  closingUnder,
  type Key,
  KeyedList,
  keyOf,
  type Regime,
  type RuleTemplate,
  schemaKeysOf,
  type TermValues,
  templateOf,
} from '@concordat/reasoner';
import type { Gamma } from '../gamma/gamma.ts';
import type { LabelledRule } from '../gamma/labelled-rule.ts';
import { Catalogue } from './catalogue.ts';
import { RegimeRules } from './regime-rules.ts';

/** What the coordinator knows of one source, or of G: its summary, its schema, and the rules that derive its facts. */
export class SourceModel {
  /** Absent for a source that has not described itself, and for G without files. */
  readonly catalogue: Catalogue | undefined;
  readonly gammaRules: KeyedList<LabelledRule>;
  /** The predicates and classes that its regime is specialised to. */
  readonly schemaKeys: ReadonlySet<Key>;
  /** The schema in its agent's closure, with the keys that G's regime reads too. */
  readonly ownSchema = new GrowingGraph();
  /** All of its facts with a schema key, once the schema is settled. */
  readonly schema = new GrowingGraph();
  /** Facts that only the coordinator has: derived schema, axioms, and the hierarchy that Γ gives G. */
  readonly added = new GrowingGraph();
  /** Sources without which its schema may be incomplete. */
  readonly schemaLacks = new Set<string>();
  private readonly typeId: number;
  private readonly templates: readonly RuleTemplate[];
  private currentRules: RegimeRules | undefined;
  private agentRules: RegimeRules | undefined;

  constructor(
    readonly label: string,
    summary: Summary | undefined,
    readonly regime: Regime | undefined,
    private readonly gamma: Gamma,
    private readonly values: TermValues,
  ) {
    const { terms } = gamma;
    this.typeId = terms.intern(rdf('type'));
    this.catalogue = summary && new Catalogue(summary, terms, gamma.prefixes);
    this.gammaRules = new KeyedList(this.typeId);
    this.templates = regime?.rules.map((rule) => templateOf(rule, terms)) ?? [];
    this.schemaKeys = schemaKeysOf(this.templates, terms);
  }

  get isUndescribed(): boolean {
    return this.label !== GLOBAL && this.catalogue === undefined;
  }

  /** Whether its agent's closure is all of its facts. */
  get isSelfContained(): boolean {
    const isClosed = this.label !== GLOBAL && this.catalogue?.summary.closed === true;
    return isClosed && this.gammaRules.all.length === 0 && !this.gamma.linker.hasEntities;
  }

  /** Its regime under its whole schema. */
  get regimeRules(): RegimeRules {
    this.currentRules ??= new RegimeRules(this.label, this.templates, this.schema, this.values, {
      isClosed: true,
      mergesTwins: this.label === GLOBAL,
    });
    return this.currentRules;
  }

  /** Its regime under its own schema alone. */
  get ownRules(): RegimeRules {
    const isClosed = this.catalogue?.summary.closed === true;
    this.agentRules ??= new RegimeRules(this.label, this.templates, this.ownSchema, this.values, {
      isClosed,
      mergesTwins: false,
    });
    return this.agentRules;
  }

  patternOf(key: Key): TriplePattern {
    return key > 0 ? [variableSlot(0), key, variableSlot(2)] : [variableSlot(0), this.typeId, -key];
  }

  isSchema(pattern: TriplePattern): boolean {
    return this.schemaKeys.has(keyOf(pattern, this.typeId));
  }

  /** Takes in schema that an agent has. */
  inherit(triples: Table): void {
    const [s, p, o] = triples.columns;
    for (let row = 0; row < triples.length; row++)
      if (this.isSchema([s[row], p[row], o[row]])) this.schema.add(s[row], p[row], o[row]);
  }

  /** Takes in a fact that no agent has. Returns whether the schema grew. */
  learn(subject: number, predicate: number, object: number): boolean {
    const isSchema = this.isSchema([subject, predicate, object]);
    if (isSchema && !this.schema.add(subject, predicate, object)) return false;
    this.added.add(subject, predicate, object);
    if (isSchema) this.currentRules = undefined;
    return isSchema;
  }

  /** Derives the schema that follows from the schema alone. */
  closeSchema(): void {
    const graph = new GrowingGraph();
    graph.addTable(this.schema.toTable());
    graph.addTable(this.added.toTable());
    atOnce(closingUnder(graph, this.templates, this.values));
    for (const key of this.schemaKeys) {
      graph.match(0, key > 0 ? key : this.typeId, key > 0 ? 0 : -key, (s, p, o) => this.learn(s, p, o));
    }
  }
}
