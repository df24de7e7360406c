import Negotiator from 'negotiator';
import type { Execution } from '../query-service.ts';
import { type AnswerFormat, formatNamed, formatsFor } from './answer-formats.ts';
import { HttpError } from './http-error.ts';

interface Choice {
  readonly format: AnswerFormat;
  readonly contentType: string;
}

/** What general-purpose clients ask for when they mean the format of that family. */
const GENERIC_TYPES: Readonly<Record<string, string>> = {
  'application/json': 'json',
  'application/xml': 'xml',
  'text/xml': 'xml',
};
const REMEMBERED_HEADERS = 256;

/** A client sends the same header with every query. */
const choices = new Map<string, Choice>();

function choiceOf(format: AnswerFormat, mediaType: string): Choice {
  return { format, contentType: mediaType.startsWith('text/') ? `${mediaType}; charset=utf-8` : mediaType };
}

function choose(accept: string, form: Execution['form']): Choice {
  const offers = new Map(formatsFor(form).flatMap(({ name, mediaTypes }) => mediaTypes.map((type) => [type, name])));
  for (const [type, name] of Object.entries(GENERIC_TYPES)) offers.set(type, formatNamed(name, form).name);
  if (form === 'graph') offers.set('text/plain', 'ntriples');
  // An offer has no parameters, so it would not match a range that has some.
  const ranges = accept.replace(/;\s*(?!\s|q=)[\w-]+=("[^"]*"|[^;,]*)/gi, '');
  const type = new Negotiator({ headers: { accept: ranges } }).mediaType([...offers.keys()]);
  const format = offers.get(type ?? '');
  if (type !== undefined && format !== undefined) return choiceOf(format, type);
  throw new HttpError(406, `this answer is available as ${[...offers.keys()].join(', ')}`);
}

/** The format that the `format` parameter names, or else the best one that the Accept header allows. */
export function negotiate(form: Execution['form'], accept: string | undefined, named?: string): Choice {
  if (named !== undefined && !named.includes('/')) {
    const { name, mediaTypes } = formatNamed(named, form);
    return choiceOf(name, mediaTypes[0]);
  }
  const header = named ?? (accept || '*/*');
  const key = `${form} ${header}`;
  let choice = choices.get(key);
  if (choice === undefined) {
    choice = choose(header, form);
    if (choices.size >= REMEMBERED_HEADERS) choices.clear();
    choices.set(key, choice);
  }
  return choice;
}
