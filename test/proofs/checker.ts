/** Checks proofs against the files themselves, with the reference evaluator and nothing of the prover. */
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parseStatements } from '@concordat/language';
import { loadRegime } from '@concordat/reasoner';
import { Parser } from 'n3';
import { expect } from 'vitest';
import { answer } from '../reference/answers.ts';
import { Linking } from '../reference/linking.ts';
import { matchAtoms } from '../reference/matching.ts';
import { rdf, rdfs, xsd } from '../reference/model.ts';
import { conceptsIn, withPreferredNames } from '../reference/world.ts';

function spelled(term) {
  if (term.termType !== 'Literal') return term.termType === 'BlankNode' ? '_:' : `<${term.value}>`;
  const [text, datatype] = [JSON.stringify(term.value), `<${term.datatype.value}>`];
  return term.language ? `${text}@${term.language}` : datatype === xsd('string') ? text : `${text}^^${datatype}`;
}

const triplesIn = (files) =>
  files.flatMap((file) =>
    new Parser()
      .parse(readFileSync(file, 'utf8'))
      .map((quad) => [quad.subject, quad.predicate, quad.object].map(spelled)),
  );
const argumentsOf = ({ subject, predicate, object }) => [subject, predicate, object];
const isAt = ({ location }, { file, line }) => basename(location.file) === file && location.line === line;
const sameCell = (left, right) => left.length === right.length && left.every((term) => right.includes(term));

export const allSteps = (steps) => steps.flatMap((step) => [step, ...allSteps(step.premises)]);

/** The steps that the query itself rests on, without those under a fact. */
const topSteps = (steps) => steps.flatMap((step) => (step.fact ? [step] : [step, ...topSteps(step.premises)]));

/** Spells list atoms out, from the list's triples among the premises. */
function withoutLists(body, facts) {
  const list = body.find((atom) => atom.type === 'list');
  if (list === undefined) return body;
  const atom = (subject, predicate, object) => ({ type: 'triple', label: 'G', subject, predicate, object });
  const [start, x, y] = list.args;
  const others = body.filter((each) => each !== list);
  if (list.name === 'inEvery') return [...others, atom(start, x, '?each'), atom(y, rdf('type'), '?each')];
  const length = facts.filter(([, [p]]) => p === rdf('rest')).length;
  const places = Array.from({ length }, (_, at) => at);
  const node = (at) => (at === 0 ? start : at === length && list.name !== 'member' ? rdf('nil') : `?node${at}`);
  const rests = places.map((at) => atom(node(at), rdf('rest'), node(at + 1)));
  if (list.name === 'member') return [...others, ...rests, atom(node(length), rdf('first'), x)];
  const stop = (at) => (at === 0 ? x : at === length ? y : `?stop${at}`);
  const uses = places.flatMap((at) => [
    atom(node(at), rdf('first'), `?item${at}`),
    list.name === 'inAll' ? atom(x, rdf('type'), `?item${at}`) : atom(stop(at), `?item${at}`, stop(at + 1)),
  ]);
  return [...others, ...rests, ...uses];
}

/** `config` names the files, if the snapshot's sources do not. */
export async function checkerFor(snapshot, config = snapshot.config) {
  const { sources, global, declarations } = config;
  const owners = [...sources, { ...global, name: 'G' }];
  const stated = new Map(owners.map(({ name, files }) => [name, triplesIn(files)]));
  const regimes = new Map();
  for (const { name, entailment } of owners) regimes.set(name, await loadRegime(entailment));
  const statements = declarations.ruleTexts.map(({ file, text }) => parseStatements(text, file, snapshot.gamma.scope));
  const arrows = statements.flatMap(({ correspondences }) => correspondences);
  const written = statements.flatMap(({ rules }) => rules);
  const patterns = written.flatMap(({ body, head }) => [...body, head].filter(({ type }) => type === 'triple'));
  const concepts = conceptsIn([...[...stated.values()].flat(), ...patterns.map(argumentsOf)]);
  const linking = new Linking(arrows, concepts, declarations.prefer);
  const rules = withPreferredNames(linking, written);

  const leads = (steps, from, to) => {
    const reached = new Set([from]);
    const cited = steps.filter(({ kind }) => kind === 'correspondence');
    for (const term of reached) for (const { terms } of cited) if (terms[0] === term) reached.add(terms[1]);
    return reached.has(to);
  };
  /** Links only what these steps give a reason to link. */
  const linkingBy = (steps) =>
    Object.assign(Object.create(linking), {
      linked: (a, b) => linking.linked(a, b) && (leads(steps, a.term, b.term) || leads(steps, b.term, a.term)),
    });
  const factsOf = (steps, label) => steps.flatMap(({ fact }) => (fact?.source === label ? [fact.triple] : []));

  function follows({ fact, premises }, { body, head }, labelOf = (label) => label) {
    const plain = withoutLists(body, factsOf(premises, fact.source));
    const matches = matchAtoms(linkingBy(premises), plain, (label) => factsOf(premises, labelOf(label)));
    const gives = (match, argument, cell) => {
      const value = argument.startsWith('?') ? linking.cell(match, argument) : [argument];
      return linking.isScoped(value[0]) ? cell.length === 1 && value.includes(cell[0]) : sameCell(value, cell);
    };
    return (
      labelOf(head.label) === fact.source &&
      matches.some((match) => argumentsOf(head).every((argument, at) => gives(match, argument, fact.triple[at])))
    );
  }

  const rulesAt = (citation) => [
    ...rules.filter((rule) => isAt(rule, citation)),
    ...arrows
      .filter((arrow) => isAt(arrow, citation))
      .flatMap(({ from, to }) =>
        [(term) => ['?x', rdf('type'), term], (term) => ['?x', term, '?y']].map((shape) => {
          const atom = ({ label, term }) => {
            const [subject, predicate, object] = shape(term);
            return { type: 'triple', label, subject, predicate, object };
          };
          return { body: [atom(from)], head: atom(to) };
        }),
      ),
  ];

  function holds(step, proved) {
    const { kind, fact, premises, rule } = step;
    const terms = fact?.triple.flat();
    switch (kind) {
      case 'stated':
        return stated
          .get(fact.source)
          .some((triple) => `${triple}` === `${terms.map((term) => term.replace(/^_:.*/, '_:'))}`);
      case 'axiom':
        return regimes.get(fact.source).axioms.some((axiom) => `${axiom}` === `${terms}`);
      case 'renamed':
        return premises[0].fact.triple.every(
          ([name], at) =>
            linking.preferredName(name) === terms[at] &&
            leads(premises, name, terms[at]) &&
            leads(premises, terms[at], name),
        );
      case 'global':
        return fact.source === 'G' && premises[0].fact.triple.every((cell, at) => sameCell(cell, fact.triple[at]));
      case 'rule':
        return rulesAt(rule).some((cited) => follows(step, cited));
      case 'entailment':
        return regimes
          .get(fact.source)
          .rules.some((cited) => cited.name === rule.name && follows(step, cited, () => fact.source));
      case 'hierarchy': {
        const position = terms[1] === rdfs('subClassOf') ? 'object' : 'predicate';
        const isStated = ({ body, head }) => body[0][position] === terms[0] && head[position] === terms[2];
        return fact.source === 'G' && (rulesAt(rule).some(isStated) || leads(premises, terms[0], terms[2]));
      }
      case 'correspondence':
        return arrows.some((arrow) => isAt(arrow, rule) && `${[arrow.from.term, arrow.to.term]}` === `${step.terms}`);
      case 'repeated':
        return proved.has(step.claim);
      default:
        return kind !== 'unproved' && fact === undefined;
    }
  }

  return (query, { row, steps }) => {
    // A fact counts as proved only after its premises, so a circular proof fails.
    const proved = new Set();
    const check = (step) => {
      step.premises.forEach(check);
      expect(holds(step, proved), `${query}: ${row}: ${step.claim} [${step.reason}]`).toBe(true);
      proved.add(step.claim);
    };
    steps.forEach(check);

    // The facts that the proof shows must give the row by themselves, unless it counts rows, skips some, or rests on no fact.
    const top = topSteps(steps);
    if (
      top.some(({ kind, reason }) => kind === 'aggregate' || reason.endsWith('no steps')) ||
      /OFFSET|ASK|CONSTRUCT/.test(query)
    )
      return;
    const facts = new Map(owners.map(({ name }) => [name, factsOf(top, name)]));
    const rows = answer({ linking: linkingBy(top), facts }, snapshot.parse(query));
    const isRow = (other) => other.every((cell, at) => sameCell(cell, row[at]));
    expect(
      rows.some(isRow),
      `${query}: ${JSON.stringify(row)} follows from the facts shown: ${top.map(({ claim }) => claim)}`,
    ).toBe(true);
  };
}
