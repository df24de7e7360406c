import { basename } from 'node:path';
import type { Location } from '@concordat/diagnostics';
import type { Declarations } from '@concordat/federation';
import {
  type Atom,
  CANONICAL,
  type Expression,
  formatAtom,
  formatExpression,
  formatRule,
  type LabelledTerm,
  type RegimeRule,
  type Variable,
} from '@concordat/language';
import { BUILT_IN_PREFIXES, rdf, shorten, type Term } from '@concordat/rdf';
import { TermWriter } from '../configuration/term-writer.ts';
import type { Solution } from './inquiry.ts';
import type { Cell, Citation, Fact } from './proof.ts';

export function placeOf({ file, line }: Location): string {
  return line === undefined ? basename(file) : `${basename(file)}:${line}`;
}

export function citation(text: string, { file, line }: Location, name?: string): Citation {
  return { name, text, file: basename(file), line };
}

/** Writes the parts of a proof in the rule notation. A source's label stands for its namespace. */
export class Wording {
  private readonly prefixes: Readonly<Record<string, string>>;
  private readonly writer: TermWriter;

  constructor(declarations: Declarations) {
    this.writer = new TermWriter(declarations);
    const own = declarations.sources.flatMap(({ name, namespace }) => (namespace ? [[name, namespace]] : []));
    this.prefixes = { ...Object.fromEntries(own), ...BUILT_IN_PREFIXES, ...declarations.prefixes };
  }

  readonly term = (term: Term): string => shorten(term, this.prefixes);

  cell(cell: Cell): string {
    return cell.map(this.term).join('/');
  }

  fact({ source, triple }: Fact): string {
    const [s, p, o] = triple.map((cell) => this.cell(cell));
    return triple[1][0] === rdf('type') ? `${source}:class(${o}, ${s})` : `${source}:relation(${p}, ${s}, ${o})`;
  }

  /** As one end of a correspondence in a rule file. */
  end({ label, term }: LabelledTerm): string {
    return this.writer.labelled(label, term);
  }

  atom(atom: Atom): string {
    return formatAtom(atom, this.term);
  }

  rule(rule: RegimeRule): string {
    return formatRule({ ...rule, name: undefined }, this.term);
  }

  /** With each bound variable replaced by its value. */
  expression(expression: Expression, solution: Solution = new Map()): string {
    const value = (variable: Variable): string => {
      const first = solution.get(variable)?.[0];
      return first === undefined ? variable : this.term(first);
    };
    return formatExpression(forReading(expression), this.term, value);
  }

  solution(solution: Solution): string {
    const shown = [...solution].filter(([variable, cell]) => cell.length > 0 && !variable.startsWith('?.'));
    return shown.map(([variable, cell]) => `${variable} = ${this.cell(cell)}`).join(', ');
  }
}

/** Without the patterns of EXISTS, and the call that the parser puts round solved arithmetic. */
function forReading(expression: Expression): Expression {
  if (expression.type === 'call' && expression.name === CANONICAL) return forReading(expression.args[0]);
  if (expression.type === 'call') return { ...expression, args: expression.args.map(forReading) };
  if (expression.type !== 'exists') return expression;
  return { type: 'variable', variable: `${expression.negated ? 'NOT ' : ''}EXISTS {…}` };
}
