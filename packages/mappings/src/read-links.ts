import { InputError, nearSpelling } from '@concordat/diagnostics';
import type { ArrowBatch, Links, NamespaceLink } from '@concordat/federation';
import { GLOBAL, type Rule } from '@concordat/language';
import { Dictionary } from '@concordat/rdf';
import { Collector } from './collector.ts';
import { detectFormat } from './detect-format.ts';
import type { FileLink, LinkContext, LinkFormat, LinkReport, LinkSpec, SourceTriplesLink } from './link.ts';
import { readRdfLinks, readSourceLinks } from './rdf-links.ts';
import { SourceFinder } from './source-finder.ts';

/** What a federation's links add to Γ, with one report for each link, in their order. */
export async function readLinks(
  specs: readonly LinkSpec[],
  context: LinkContext,
): Promise<Links & { reports: LinkReport[] }> {
  const terms = new Dictionary();
  const rules: Rule[][] = [];
  const arrows: ArrowBatch[] = [];
  const namespaces: NamespaceLink[] = [];
  const reports: LinkReport[] = [];
  let finder: SourceFinder | undefined;
  for (const spec of specs) {
    const { location } = spec;
    if ('namespaces' in spec) {
      namespaces.push({ namespaces: spec.namespaces, location });
      reports.push({ location, name: spec.namespaces.join(' '), format: 'namespaces', used: 1, skipped: [] });
      continue;
    }
    finder ??= new SourceFinder(context.sources, terms);
    checkSourceNames(spec, finder.names);
    const collector = new Collector(spec, finder, context.limits, terms);
    const format = await collect(spec, collector, context);
    rules.push(collector.rules);
    if (collector.arrows.length > 0) arrows.push(collector.arrows);
    const name = 'file' in spec ? spec.file : `source ${spec.source}`;
    reports.push({ location, name, format, used: collector.used, skipped: collector.skipped });
  }
  return { terms, rules: rules.flat(), arrows, namespaces, reports };
}

async function collect(
  link: FileLink | SourceTriplesLink,
  collector: Collector,
  context: LinkContext,
): Promise<LinkFormat> {
  if (!('file' in link)) {
    await readSourceLinks(link, collector, context);
    return 'rdf';
  }
  const format = await detectFormat(link);
  if (format === 'rdf') await readRdfLinks(link.file, collector, context.limits);
  else if (format === 'sssom') await (await import('./sssom/read-sssom.ts')).readSssom(link, collector, context);
  else await (await import('./alignment/read-alignment.ts')).readAlignment(link.file, collector, context.limits);
  return format;
}

function checkSourceNames(link: FileLink | SourceTriplesLink, names: readonly string[]): void {
  const ends = [link.from, link.to].filter((name) => name !== GLOBAL);
  for (const name of 'source' in link ? [link.source, ...ends] : ends) {
    if (name === undefined || names.includes(name)) continue;
    throw new InputError(`there is no source named ${name}`, link.location, nearSpelling(name, names));
  }
}
