import { endOfGroup, operand, type Scope } from "./expressions.js";
import { anyText, both, combine, isKnown, not, type Truth, truthOf } from "./values.js";

/** Judges a `Condition` attribute. It knows `==`, `!=`, `!`, `and`, `or` and brackets, and leaves the rest open. */
export function judgeCondition(condition: string | undefined, scope: Scope): Truth {
  return condition?.trim() ? judge(tokensOf(condition), scope) : true;
}

/** Splits at the top level: what is in brackets or quotes stays one token. */
function tokensOf(text: string): string[] {
  const tokens: string[] = [];
  const next = /\s*([!=<>]=|[$@%\w]*\(|'|[\w.]+|\S)/y;
  for (let match = next.exec(text); match?.[1]; match = next.exec(text)) {
    const start = next.lastIndex - match[1].length;
    if (/^(and|or)\($/i.test(match[1])) next.lastIndex -= 1;
    else if (/['(]$/.test(match[1])) next.lastIndex = endOfGroup(text, next.lastIndex - 1) + 1;
    tokens.push(text.slice(start, next.lastIndex));
  }
  return tokens;
}

function judge(tokens: string[], scope: Scope): Truth {
  const sidesOf = (keyword: string): [Truth, Truth] | undefined => {
    const index = tokens.findIndex((token) => token.toLowerCase() === keyword);
    return index < 0 ? undefined : [judge(tokens.slice(0, index), scope), judge(tokens.slice(index + 1), scope)];
  };
  const alternatives = sidesOf("or");
  if (alternatives) return not(both(not(alternatives[0]), not(alternatives[1])));
  const demands = sidesOf("and");
  if (demands) return both(...demands);

  const [first = "", operator, second = ""] = tokens;
  if (first === "!") return not(judge(tokens.slice(1), scope));
  if (tokens.length === 3 && operator === "==") return areEqual(first, second, scope);
  if (tokens.length === 3 && operator === "!=") return not(areEqual(first, second, scope));
  if (tokens.length !== 1) return undefined;
  return first.startsWith("(") ? judge(tokensOf(first.slice(1, -1)), scope) : truthOf(operand(first, scope));
}

function areEqual(left: string, right: string, scope: Scope): Truth {
  const verdicts = combine([operand(left, scope), operand(right, scope)], (texts) => {
    const [one = "", other = ""] = texts.map(canonical);
    return isKnown(one + other) ? String(one === other) : anyText;
  });
  return truthOf(verdicts);
}

/** MSBuild compares numbers and booleans by value. */
function canonical(text: string): string {
  return /^(\d+(\.\d+)?|0x[\da-f]+)$/i.test(text)
    ? String(Number(text))
    : String(truthOf([text]) ?? text.toLowerCase());
}
