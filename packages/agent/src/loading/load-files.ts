import { statSync } from 'node:fs';
import type { InputError, Limits } from '@concordat/diagnostics';
import { IdList, type Table } from '@concordat/engine';
import type { RegimeRule } from '@concordat/language';
import type { Dataset, Logger } from '@concordat/protocol';
import { Dictionary, type Term } from '@concordat/rdf';
import { loadRegime, loadSourceFile } from '@concordat/reasoner';
import type { AgentOptions } from '../agent-options.ts';
import { buildDataset } from '../local/build-dataset.ts';
import { withoutHidden } from '../local/hide.ts';
import { inTurns } from '../local/in-turns.ts';
import { dataVersion } from './data-version.ts';

/** An agent's options, with the defaults filled in. */
export interface LoadSettings extends AgentOptions {
  readonly files: readonly string[];
  readonly entailment: readonly string[];
  readonly hide: { readonly classes: Term[]; readonly properties: Term[] };
  readonly limits: Limits;
  readonly logger: Logger;
  /** No part of the library's options: only a coordinator that is being tested sets it, for its own agents. */
  readonly batchRows?: number;
}

/** Reading the file says what is wrong with it. */
function sizeOf(file: string): number {
  try {
    return statSync(file).size;
  } catch {
    return 0;
  }
}

async function readFiles(
  settings: LoadSettings,
  terms: Dictionary,
  totalBytes: number,
): Promise<{ stated: Table; rules: RegimeRule[] }> {
  const { files, limits, logger, remoteContexts, skipBadLines, onProgress } = settings;
  const [subjects, predicates, objects] = [new IdList(), new IdList(), new IdList()];
  const add = (subject: number, predicate: number, object: number): void => {
    subjects.push(subject);
    predicates.push(predicate);
    objects.push(object);
  };
  const warn = (error: InputError): void => logger.warn({}, `skipped a bad line: ${error.message}`);
  const rules: RegimeRule[][] = [];
  let before = 0;
  for (const [index, file] of files.entries()) {
    const loaded = await loadSourceFile(file, terms, add, {
      blankPrefix: `f${index}_`,
      limits,
      remoteContexts,
      onBadLine: skipBadLines ? warn : undefined,
      onProgress: (bytes) =>
        onProgress?.({ phase: 'reading', file, bytes: before + bytes, totalBytes, triples: subjects.length }),
    });
    rules.push(loaded.rules);
    before += sizeOf(file);
  }
  // The copies let go of the lists' spare room.
  const columns = [subjects, predicates, objects].map((list) => list.toArray().slice());
  return { stated: { columns, length: subjects.length }, rules: rules.flat() };
}

/** Gives `previous` itself when the files still say the same. */
export async function loadFiles(settings: LoadSettings, previous?: Dataset): Promise<Dataset> {
  const { files, hide, limits, batchRows, onProgress } = settings;
  const chosen = await loadRegime(settings.entailment);
  const terms = new Dictionary();
  const totalBytes = files.reduce((sum, file) => sum + sizeOf(file), 0);
  const read = await readFiles(settings, terms, totalBytes);
  const progress = { file: files.at(-1) ?? '', bytes: totalBytes, totalBytes };
  onProgress?.({ ...progress, phase: 'reasoning', triples: read.stated.length });
  settings.logger.debug({ triples: read.stated.length }, 'reasoning');

  const whole = { stated: read.stated, regime: { ...chosen, rules: [...chosen.rules, ...read.rules] } };
  const hides = hide.classes.length + hide.properties.length > 0;
  const { stated, regime } = hides
    ? await inTurns(withoutHidden(whole.stated, whole.regime, hide, terms, limits))
    : whole;
  const version = dataVersion(stated, terms, regime);
  const dataset =
    previous?.summary.version === version
      ? previous
      : await buildDataset({ terms, stated, regime, version, limits, batchRows });
  onProgress?.({ ...progress, phase: 'done', triples: dataset.summary.triples });
  return dataset;
}
