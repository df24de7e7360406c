/** The lexical and value spaces of the datatypes that are recognised: https://www.w3.org/TR/rdf11-concepts/#xsd-datatypes */
import { INTEGER_RANGES, isNumber, parseValue } from '@concordat/language';
import { isLiteral, literal, literalParts, localName, rdf, rdfs, type Term, xsd } from '@concordat/rdf';
import { SaxesParser } from 'saxes';

interface Datatype {
  /** Datatypes of different families share no value. */
  readonly family: string;
  /** One spelling for each value of the family, or undefined for a text that the datatype does not allow. */
  canonical(text: string): string | undefined;
}

const ZONE = String.raw`(?:Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))?`;
const YEAR = String.raw`-?(?:[1-9]\d{4,}|\d{4})`;
const MONTH = '(?:0[1-9]|1[0-2])';
const DAY = String.raw`(?:0[1-9]|[12]\d|3[01])`;
const MONTHS = String.raw`(?:\d+Y)?(?:\d+M)?`;
const SECONDS = String.raw`(?:\d+D)?(?:T(?=\d)(?:\d+H)?(?:\d+M)?(?:\d+(?:\.\d+)?S)?)?`;
const NAME_REST = String.raw`[\p{L}\p{M}\p{N}_.·-]`;

function matching(family: string, pattern: string, spell: (text: string) => string = (text) => text): Datatype {
  const whole = new RegExp(`^(?:${pattern})$`, 'u');
  return { family, canonical: (text) => (whole.test(text) ? spell(text) : undefined) };
}

function isNumberOf(text: string, datatype: Term): boolean {
  return isNumber(parseValue(literal(text, datatype)));
}

function exactNumber(name: string): Datatype {
  const canonical = (text: string): string | undefined => {
    if (!isNumberOf(text, xsd(name))) return undefined;
    const [whole, fraction = ''] = text.replace(/^[+-]/, '').split('.');
    const digits = [whole.replace(/^0+/, '') || '0', fraction.replace(/(?<!0)0+$/, '')].filter(Boolean).join('.');
    return text[0] === '-' && digits !== '0' ? `-${digits}` : digits;
  };
  return { family: 'decimal', canonical };
}

function floatingNumber(name: string): Datatype {
  const canonical = (text: string): string | undefined => {
    const { number } = parseValue(literal(text, xsd(name)));
    return isNumberOf(text, xsd(name)) ? (Object.is(number, -0) ? '-0' : String(number)) : undefined;
  };
  return { family: name, canonical };
}

function moment(family: string, needsZone: boolean = false): Datatype {
  const canonical = (text: string): string | undefined => {
    const value = parseValue(literal(text, xsd(family))).moment;
    if (value === undefined || (needsZone && value.zone === '')) return undefined;
    return `${value.instant}.${value.fraction}${value.zone && 'Z'}`;
  };
  return { family, canonical };
}

function isXmlContent(text: string): boolean {
  try {
    new SaxesParser({ xmlns: true }).write(`<content>${text}</content>`).close();
    return true;
  } catch {
    return false;
  }
}

function base64(text: string): string | undefined {
  const packed = text.replaceAll(' ', '');
  return Buffer.from(packed, 'base64').toString('base64') === packed ? packed : undefined;
}

const XSD_TYPES: Readonly<Record<string, Datatype>> = {
  ...Object.fromEntries(
    ['decimal', ...Array.from(INTEGER_RANGES.keys(), localName)].map((name) => [name, exactNumber(name)]),
  ),
  float: floatingNumber('float'),
  double: floatingNumber('double'),
  boolean: matching('boolean', 'true|false|1|0', (text) => String(text === 'true' || text === '1')),
  string: { family: 'string', canonical: (text) => (text.includes('\0') ? undefined : text) },
  normalizedString: matching('string', String.raw`[^\t\n\r]*`),
  token: matching('string', String.raw`(?! |.*  |.* $)[^\t\n\r]*`),
  language: matching('string', '[a-zA-Z]{1,8}(?:-[a-zA-Z0-9]{1,8})*'),
  NMTOKEN: matching('string', `(?:${NAME_REST}|:)+`),
  Name: matching('string', String.raw`[\p{L}_:](?:${NAME_REST}|:)*`),
  NCName: matching('string', String.raw`[\p{L}_]${NAME_REST}*`),
  anyURI: { family: 'anyURI', canonical: (text) => text },
  dateTime: moment('dateTime'),
  dateTimeStamp: moment('dateTime', true),
  date: moment('date'),
  time: matching('time', String.raw`(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?|24:00:00(?:\.0+)?)${ZONE}`),
  gYear: matching('gYear', YEAR + ZONE),
  gYearMonth: matching('gYearMonth', `${YEAR}-${MONTH}${ZONE}`),
  gMonth: matching('gMonth', `--${MONTH}${ZONE}`),
  gMonthDay: matching('gMonthDay', `--(?!02-3|(?:0[469]|11)-31)${MONTH}-${DAY}${ZONE}`),
  gDay: matching('gDay', `---${DAY}${ZONE}`),
  duration: matching('duration', `-?P(?=.)${MONTHS}${SECONDS}`),
  yearMonthDuration: matching('duration', `-?P(?=.)${MONTHS}`),
  dayTimeDuration: matching('duration', `-?P(?=.)${SECONDS}`),
  hexBinary: {
    family: 'hexBinary',
    canonical: (text) => (text.length % 2 === 0 && !/[^0-9a-f]/i.test(text) ? text.toUpperCase() : undefined),
  },
  base64Binary: { family: 'base64Binary', canonical: base64 },
};

const DATATYPES: ReadonlyMap<Term, Datatype> = new Map<Term, Datatype>([
  ...Object.entries(XSD_TYPES).map(([name, datatype]): [Term, Datatype] => [xsd(name), datatype]),
  [rdf('XMLLiteral'), { family: 'xml', canonical: (text) => (isXmlContent(text) ? text : undefined) }],
  // Its literals have a tag, so no text is one by itself.
  [rdf('langString'), { family: 'langString', canonical: () => undefined }],
]);

export const KNOWN_DATATYPES: ReadonlySet<Term> = new Set(DATATYPES.keys());

export function isIllTyped(term: Term): boolean {
  if (!isLiteral(term)) return false;
  const { lexical, datatype, language } = literalParts(term);
  return language === '' && DATATYPES.has(datatype) && DATATYPES.get(datatype)?.canonical(lexical) === undefined;
}

/** Equal for two terms that are known to denote one value. */
export function valueKey(term: Term): string {
  if (!isLiteral(term)) return term;
  const { lexical, datatype } = literalParts(term);
  const canonical = DATATYPES.get(datatype)?.canonical(lexical);
  return canonical === undefined ? term : `${DATATYPES.get(datatype)?.family} ${canonical}`;
}

/** Whether the literal's value is in the datatype. Undefined when either datatype is unknown, or it is ill-typed. */
export function isValueOf(term: Term, target: Term): boolean | undefined {
  const { lexical, datatype } = literalParts(term);
  if (target === rdfs('Literal') || target === datatype) return true;
  const [own, other] = [DATATYPES.get(datatype), DATATYPES.get(target)];
  if (own === undefined || other === undefined || isIllTyped(term)) return undefined;
  const text = own.family === 'decimal' ? own.canonical(lexical) : lexical;
  return own.family === other.family && other.canonical(text ?? lexical) !== undefined;
}

export function areDisjointDatatypes(left: Term, right: Term): boolean {
  return DATATYPES.has(left) && DATATYPES.has(right) && DATATYPES.get(left)?.family !== DATATYPES.get(right)?.family;
}
