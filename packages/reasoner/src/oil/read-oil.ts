import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError } from '@concordat/diagnostics';
import type { RegimeRule } from '@concordat/language';
import {
  iri,
  isIri,
  isLiteral,
  literal,
  localName,
  owl,
  type ReadOptions,
  rdf,
  readRdfFile,
  readText,
  type Term,
  type Triple,
  termValue,
} from '@concordat/rdf';
import { isFile } from '../regimes/load-regime.ts';
import { PREDEFINED_NAMES } from './keywords.ts';
import { type LocatedText, type OilModule, parseOil } from './parse-oil.ts';
import { namespaceOf, parseRuleBase, selfContained } from './rule-base.ts';
import type { Node } from './term-reader.ts';
import { dc, isOilFile, normaliseOilTerm, OIL_NAMESPACE, oil } from './vocabulary.ts';

interface OilOntology {
  readonly triples: Triple[];
  /** Those of its rule bases that are in our notation. */
  readonly rules: RegimeRule[];
}

/** What an importer sees of a module. */
interface Exports {
  readonly ontology: Term;
  readonly names: Map<string, Term>;
}

/** Reads OIL text and the local modules that it imports. `file` places the imports, and names the text in errors. */
export async function readOil(text: string, file: string, options: ReadOptions = {}): Promise<OilOntology> {
  const reader = new ModuleReader(options);
  options.onPrefix?.('oil', OIL_NAMESPACE);
  await reader.readModule(text, file, options.base);
  return { triples: reader.triples, rules: reader.rules };
}

function ownNamespace({ prefixes, container }: OilModule, base: string): string {
  const identifier = container.find(([element, value]) => element === dc('identifier') && /^["<]/.test(value));
  const address = identifier === undefined ? '' : termValue(identifier[1]);
  return prefixes.get('') ?? namespaceOf(iri(/^(?:https?|urn|file):[^\s#]+#?$/.test(address) ? address : base));
}

class ModuleReader {
  readonly triples: Triple[] = [];
  readonly rules: RegimeRule[] = [];
  private readonly modules = new Map<string, Exports>();

  constructor(private readonly options: ReadOptions) {}

  private get nextBlankPrefix(): string {
    return (this.options.blankPrefix ?? '') + (this.modules.size === 0 ? '' : `_m${this.modules.size}_`);
  }

  async readModule(text: string, file: string, base: string = pathToFileURL(resolve(file)).href): Promise<Exports> {
    const module = parseOil(text, file, base, this.nextBlankPrefix);
    const namespace = ownNamespace(module, base);
    if (this.modules.size === 0) {
      for (const [prefix, value] of new Map([['', namespace], ...module.prefixes]))
        this.options.onPrefix?.(prefix, value);
    }
    const ontology = iri(namespace.replace(/#$/, ''));
    const own = [...module.defined].filter((node) => /^[!:]/.test(node)).map((node) => node.slice(1));
    const names = new Map(own.map((name): [string, Term] => [name, iri(namespace + name)]));
    this.modules.set(resolve(file), { ontology, names });

    const { container, imports, ruleBases, prefixes } = module;
    if (this.modules.size > 1 || container.length + imports.length + ruleBases.length > 0)
      this.triples.push([ontology, rdf('type'), owl('Ontology')]);
    for (const entry of imports) {
      const imported = await this.readImport(entry, dirname(file));
      this.triples.push([ontology, owl('imports'), imported.ontology]);
      for (const [name, term] of imported.names) if (!names.has(name)) names.set(name, term);
    }
    const named = (name: string): Term => names.get(name) ?? PREDEFINED_NAMES.get(name) ?? iri(namespace + name);
    const term = (node: Node): Term => {
      if (node[0] === '!') return named(node.slice(1));
      return node[0] === ':' ? iri(namespace + node.slice(1)) : node;
    };
    for (const [element, value] of container) this.triples.push([ontology, element, term(value)]);
    for (const { text: rules, location } of ruleBases) {
      this.triples.push([ontology, oil('ruleBase'), literal(selfContained(rules, prefixes))]);
      for (const rule of parseRuleBase(rules, ontology, location, prefixes, named).rules) this.rules.push(rule);
    }
    for (const [subject, predicate, object] of module.triples)
      this.triples.push([term(subject), term(predicate), term(object)]);
    return { ontology, names };
  }

  /** An IRI is recorded, and never fetched. */
  private async readImport({ text, location }: LocatedText, folder: string): Promise<Exports> {
    if (/^[a-z][a-z0-9+.-]+:/i.test(text)) return { ontology: iri(text), names: new Map() };
    const written = resolve(folder, text);
    const path = [written, `${written}.oil`].find(isFile);
    if (path === undefined) throw new InputError(`there is no module ${written}`, location);
    const known = this.modules.get(path);
    if (known !== undefined) return known;
    return isOilFile(path) ? this.readModule(await readText(path), path) : this.readRdfModule(path);
  }

  private async readRdfModule(path: string): Promise<Exports> {
    const names = new Map<string, Term>();
    let ontology: Term | undefined;
    const onQuad = (subject: Term, predicate: Term, object: Term): void => {
      this.triples.push([normaliseOilTerm(subject), normaliseOilTerm(predicate), normaliseOilTerm(object)]);
      if (predicate !== rdf('type') || !isIri(subject) || isLiteral(object)) return;
      if (object === owl('Ontology')) ontology ??= subject;
      else names.set(localName(subject), subject);
    };
    await readRdfFile(path, onQuad, { limits: this.options.limits, blankPrefix: this.nextBlankPrefix });
    const exports = { ontology: ontology ?? iri(pathToFileURL(path).href), names };
    this.triples.push([exports.ontology, rdf('type'), owl('Ontology')]);
    this.modules.set(path, exports);
    return exports;
  }
}
