const PROLOGUE = /^(?:\s|#.*|@?(?:prefix|base)\b[^<(\n]*<[^\s<>]*>(?:\s*\.)?)*/i;
const RULE_HEAD = /^(?!(?:select|ask|construct|describe)\b)[\p{L}\p{N}_]+\s*\(/iu;

/** Tells the notation from the start of a query, which may be unfinished. */
export function isRuleQuery(text: string): boolean {
  // As one pattern, the two would find a head inside a comment, and try every way to split a line of "#".
  return RULE_HEAD.test(text.replace(PROLOGUE, ''));
}
