import { BUILT_IN_PREFIXES } from '@concordat/rdf';
import type { SourceProfile } from './profile.ts';

const PREFIX = /^[A-Za-z][\w-]*$/;
const NAMESPACE = /^[a-z][\w+.-]*:[^\s<>"{}|^`\\]*$/i;
/** Words that do not tell one namespace from another. */
const VAGUE = /^(id|ns|def|data|terms?|vocab|vocabulary|ontology|resource|entity|core)$/;
/** As a prefix, it would change the meaning of every URN in the federation file. */
const SCHEME = 'urn';

type Source = Pick<SourceProfile, 'name' | 'prefixes' | 'namespace' | 'usedNamespaces'>;

/**
 * The files' own prefixes, then each source's name for its vocabulary, then a made-up prefix for each namespace that
 * is left. Of two meanings of one prefix, the first keeps it.
 */
export function proposePrefixes(sources: readonly Source[]): Record<string, string> {
  const prefixes = new Map<string, string>();
  const named = new Set<string>(Object.values(BUILT_IN_PREFIXES));
  const declare = (prefix: string, namespace: string): void => {
    const isTaken = Object.hasOwn(BUILT_IN_PREFIXES, prefix) || prefixes.has(prefix);
    if (isTaken || !PREFIX.test(prefix) || !NAMESPACE.test(namespace)) return;
    prefixes.set(prefix, namespace);
    named.add(namespace);
  };
  for (const source of sources) for (const [prefix, namespace] of source.prefixes) declare(prefix, namespace);
  for (const { name, namespace } of sources) {
    if (namespace !== undefined && !named.has(namespace) && name !== SCHEME) declare(name, namespace);
  }
  const reserved = new Set([SCHEME, ...sources.map(({ name }) => name)]);
  for (const namespace of sources.flatMap(({ usedNamespaces }) => usedNamespaces)) {
    if (!NAMESPACE.test(namespace)) continue;
    for (const prefix of namesFor(namespace)) {
      if (named.has(namespace)) break;
      if (!reserved.has(prefix)) declare(prefix, namespace);
    }
  }
  return Object.fromEntries(prefixes);
}

/** Without end. For `http://parks.example.org/site/`: site, parks_site, parks_site2 and so on. */
function* namesFor(namespace: string): Iterable<string> {
  const steps = namespace.toLowerCase().replace('//www.', '//').split(/[/#:]/).slice(1);
  const words = steps.flatMap((step) => /^[a-z][a-z0-9]*/.exec(step)?.[0] ?? []);
  const [last = 'ns'] = words.slice(-1);
  if (!VAGUE.test(last)) yield last;
  const longer = words.slice(-2).join('_') || last;
  yield longer;
  for (let suffix = 2; ; suffix++) yield `${longer}${suffix}`;
}
