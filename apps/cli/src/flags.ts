/** Flags that several sub-commands share. */
import { DEFAULT_LIMITS, type Limits, nearSpelling } from '@concordat/diagnostics';
import { InvalidArgumentError, Option } from 'commander';

/** Collects a flag that may be repeated. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Collects a flag that may be repeated, or list several values between commas. */
export function commaSeparated(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(',').map((part) => part.trim())];
}

export function positiveNumber(value: string): number {
  const number = Number(value.replaceAll('_', ''));
  if (!(Number.isFinite(number) && number > 0)) throw new InvalidArgumentError('It must be a number above 0.');
  return number;
}

export function wholeNumber(value: string): number {
  const number = Number(value.replaceAll('_', ''));
  if (!(Number.isInteger(number) && number > 0)) throw new InvalidArgumentError('It must be a whole number above 0.');
  return number;
}

export function countOrAll(value: string): number {
  if (value === 'all') return Number.POSITIVE_INFINITY;
  if (!/^\d{1,15}$/.test(value)) throw new InvalidArgumentError('It must be a whole number, or "all".');
  return Number(value);
}

function addLimit(setting: string, earlier?: Partial<Limits>): Partial<Limits> {
  const [name, value = ''] = setting.split('=');
  if (Object.hasOwn(DEFAULT_LIMITS, name)) return { ...earlier, [name]: positiveNumber(value) };
  const names = Object.keys(DEFAULT_LIMITS);
  const near = nearSpelling(name, names);
  throw new InvalidArgumentError(near === undefined ? `The limits are ${names.join(', ')}.` : `Did you mean ${near}?`);
}

/** Gives `limit?: Partial<Limits>`. */
export function limitOption(): Option {
  return new Option('--limit <name=value>', 'set a limit, such as querySeconds=30; may be repeated').argParser(
    addLimit,
  );
}

/** Gives `entailment?: string[]`. */
export function entailmentOption(description: string): Option {
  const regimes = 'none, rdfs, rdfs-full, rdfs-ext, ontology or a rule file; may be repeated';
  return new Option('--entailment <regime>', `${description}: ${regimes}`).argParser(commaSeparated);
}
