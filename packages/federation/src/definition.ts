import type { Location } from '@concordat/diagnostics';
import type { Statements } from '@concordat/language';
import type { Dictionary, Term } from '@concordat/rdf';
import type { ArrowBatch } from './arrow-batch.ts';

export interface SourceDeclaration {
  readonly name: string;
  /** For bare names. */
  readonly namespace?: string;
  /** Its name in SPARQL. Sources that share one are merged under it. */
  readonly graph: Term;
  /** The URLs by which `SERVICE` may name it too. */
  readonly addresses: readonly string[];
}

export interface RuleText {
  readonly file: string;
  readonly text: string;
}

/** IRIs with the same ending in these namespaces name one thing. */
export interface NamespaceLink {
  readonly namespaces: readonly string[];
  readonly location: Location;
}

/** What the `links:` of a federation add to Γ. */
export interface Links {
  /** The arrows' terms. Γ takes it over, so that no IRI is interned twice. */
  readonly terms: Dictionary;
  readonly rules: Statements['rules'];
  readonly arrows: readonly ArrowBatch[];
  readonly namespaces: readonly NamespaceLink[];
}

/** All that a federation says about meaning, with its files read. */
export interface Declarations {
  readonly prefixes: Readonly<Record<string, string>>;
  /** NOWYEAR is among them. */
  readonly constants: Readonly<Record<string, Term>>;
  readonly sources: readonly SourceDeclaration[];
  readonly ruleTexts: readonly RuleText[];
  readonly prefer: readonly string[];
}
