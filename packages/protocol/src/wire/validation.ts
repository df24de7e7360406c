/** The shape of every message, as messages.ts declares it. */
import { Guard } from '../sub-query.ts';
import { isLocation, isWireError } from './errors.ts';
import {
  type AgentMessage,
  type CoordinatorMessage,
  type Hello,
  Kind,
  LONGEST_QUERY_ID,
  ProtocolError,
} from './messages.ts';
import {
  either,
  fields,
  isBoolean,
  isBytes,
  isCount,
  isNumber,
  isString,
  listOf,
  nullable,
  oneOf,
  optional,
  type Shape,
  tuple,
} from './shapes.ts';
import { isIriPairs, isTerm } from './term-spelling.ts';

/** An evaluator makes arrays as long as the greatest variable's index. */
const MOST_VARIABLES = 1 << 20;

const isSlot: Shape = (value) => Number.isInteger(value) && value !== 0 && (value as number) >= -MOST_VARIABLES;
const isSlots = listOf(isSlot);
const isVariable: Shape = (value) => typeof value === 'string' && value[0] === '?';

const isExpression: Shape = either(
  fields({ type: oneOf('variable'), variable: isVariable }),
  fields({ type: oneOf('term'), term: isTerm }),
  fields({ type: oneOf('call'), name: isString, args: listOf((value) => isExpression(value)) }),
);

const isUnion = fields({ args: isSlots, anyOf: listOf((value) => isSubQuery(value)) });
const isTriplePattern = fields({ triple: tuple(isSlot, isSlot, isSlot) });
const isSubQuery: Shape = fields({
  head: listOf(either(isSlot, oneOf(0))),
  atoms: listOf((atom) => ('triple' in Object(atom) ? isTriplePattern(atom) : isUnion(atom))),
  guards: listOf(tuple(isSlot, oneOf(...Object.values(Guard)))),
  conditions: listOf(
    fields({
      expression: isExpression,
      inputs: listOf(tuple(isVariable, either(isSlot, oneOf(0)))),
      target: optional(isSlot),
    }),
  ),
  optionals: optional(listOf(isUnion)),
});

const isQueryId: Shape = (value) => typeof value === 'string' && value.length <= LONGEST_QUERY_ID;
const isRequest = fields({
  query: isSubQuery,
  bindings: optional(fields({ positions: listOf(isCount), length: isCount, cells: isBytes })),
  distinct: isBoolean,
  limit: optional((value) => isNumber(value) && (value as number) >= 0),
  count: optional(isBoolean),
  stated: optional(isBoolean),
  prefixes: optional(listOf(isCount)),
  now: isNumber,
});

const isTerms = listOf(isTerm);
const isIdentity = fields({ namespaces: listOf(tuple(isString, isString)), except: isTerms, names: isIriPairs });

const isArgument = either(isVariable, isTerm);
const isTripleAtom = fields({ type: oneOf('triple'), subject: isArgument, predicate: isArgument, object: isArgument });
const isBody = listOf(
  either(
    isTripleAtom,
    fields({ type: oneOf('bind'), variable: isVariable, expression: isExpression }),
    fields({ type: oneOf('filter'), expression: isExpression }),
    fields({ type: oneOf('list'), name: isString, args: listOf(isArgument) }),
  ),
);
const isRegime = fields({
  names: listOf(isString),
  axioms: listOf(tuple(isTerm, isTerm, isTerm)),
  rules: listOf(fields({ name: optional(isString), body: isBody, head: isTripleAtom, location: isLocation })),
  constraints: listOf(fields({ kind: isString, message: isString, body: isBody, location: isLocation })),
});

const isHashes = nullable(listOf(isCount));
const isExtent = fields({
  distinct: isNumber,
  literals: isBoolean,
  blankNodes: isBoolean,
  hosts: isHashes,
  namespaces: isHashes,
});
const isSummary = fields({
  version: isString,
  regime: isRegime,
  closed: isBoolean,
  joins: isBoolean,
  statedTriples: isNumber,
  triples: isNumber,
  predicates: listOf(fields({ term: isTerm, count: isNumber, subjects: isExtent, objects: isExtent })),
  classes: listOf(fields({ term: isTerm, members: isExtent })),
  concepts: fields({ classes: isTerms, properties: isTerms }),
});

type KindName = keyof typeof Kind;

function reader<Message>(items: Partial<Record<KindName, readonly Shape[]>>): (frame: unknown) => Message {
  const kinds = new Map<unknown, { name: string; shape: Shape }>(
    Object.entries(items).map(([name, shapes]) => [Kind[name as KindName], { name, shape: tuple(isCount, ...shapes) }]),
  );
  return (frame) => {
    const kind = Array.isArray(frame) ? kinds.get(frame[0]) : undefined;
    if (kind === undefined) throw new ProtocolError('unexpected kind of message');
    if (!kind.shape(frame)) throw new ProtocolError(`bad ${kind.name} message`);
    return frame as Message;
  };
}

export const readHello = reader<Hello>({ hello: [isCount, isNumber] });

export const readCoordinatorMessage = reader<CoordinatorMessage>({
  open: [isCount, nullable(isString), isIdentity],
  close: [isCount],
  terms: [isCount, isBytes],
  request: [isCount, isBytes, isCount, isQueryId, isRequest],
  credit: [isCount, isCount],
  cancel: [isCount],
});

export const readAgentMessage = reader<AgentMessage>({
  describe: [isSummary],
  opened: [isCount, isString, nullable(isSummary)],
  terms: [isCount, isBytes, isCount],
  rows: [isCount, isBytes, isCount, isCount, isBytes, isBoolean],
  failed: [isCount, isWireError],
});
