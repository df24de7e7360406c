import type { Dice } from './dice.ts';

const ID_NAMESPACES: readonly ((source: string) => string)[] = [
  (source) => `http://${source}.example/id/`,
  (source) => `http://example.org/${source}/id/`,
  (source) => `urn:example:${source}:`,
];

/** The names that one federation draws from: few, so that atoms meet. They are spelled alike in every syntax. */
export class Universe {
  readonly sources: readonly string[];
  readonly prefixes: Record<string, string> = { ex: 'http://example.org/id/', v: 'http://example.org/vocab#' };
  /** Whether regimes may be `ontology`. The reference derives only its facts about instances, so only those are asked for. */
  readonly hasOntology: boolean;
  /** Whether each source mostly has things of its own, so that much of a query can go to the agents. */
  readonly isPartitioned: boolean;
  private readonly registerIds: number;
  private readonly sharedIds: number;
  private readonly foreignIds: number;
  private readonly sharedVocabulary: number;

  constructor(readonly dice: Dice) {
    this.sources = ['a', 'b', 'c', 'd'].slice(0, dice.pick([2, 3, 3, 4]));
    this.hasOntology = dice.chance(0.25);
    this.isPartitioned = dice.chance(0.35);
    this.registerIds = this.isPartitioned ? dice.pick([0, 0.3]) : 0;
    this.sharedIds = this.isPartitioned ? 0 : dice.pick([0, 0.4, 1, 1]);
    this.foreignIds = dice.pick(this.isPartitioned ? [0, 0, 0.02] : [0, 0.05, 0.3]);
    this.sharedVocabulary = dice.pick(this.isPartitioned ? [0.6, 1] : [0, 0.3, 0.3, 1]);
    const idNamespace = dice.pick(ID_NAMESPACES);
    for (const source of this.sources) {
      this.prefixes[`i${source}`] = idNamespace(source);
      this.prefixes[`v${source}`] = `http://${source}.example/vocab#`;
    }
  }

  /** A source, or sometimes G. */
  label(globalChance = 0.2): string {
    return this.dice.chance(globalChance) ? 'G' : this.dice.pick(this.sources);
  }

  /** A name from the one register, which is that source's own. */
  registered(label: string): string {
    return `ex:${this.owner(label, this.foreignIds)}${this.dice.below(3)}`;
  }

  get hasRegister(): boolean {
    return this.registerIds > 0;
  }

  entity(label: string): string {
    if (this.dice.chance(this.registerIds)) return this.registered(label);
    const prefix = this.dice.chance(this.sharedIds) ? 'ex' : `i${this.owner(label, this.foreignIds)}`;
    // e1 is a prefix of e10, which tells the order of IRIs from the order of their spellings in brackets.
    return `${prefix}:e${this.dice.pick([1, 2, 3, 4, 10])}`;
  }

  className(label: string): string {
    return `${this.vocabulary(label)}:C${this.dice.below(3)}`;
  }

  property(label: string): string {
    return `${this.vocabulary(label)}:p${this.dice.below(3)}`;
  }

  text(): string {
    return this.dice.pick(['"m"', '"male"', '"f"']);
  }

  private vocabulary(label: string): string {
    return this.dice.chance(this.sharedVocabulary) ? 'v' : `v${this.owner(label, 0.05)}`;
  }

  private owner(label: string, foreignChance: number): string {
    return label === 'G' || this.dice.chance(foreignChance) ? this.dice.pick(this.sources) : label;
  }
}
