import { readFile } from "node:fs/promises";
import { allRules, findRule, unknownRuleMessage } from "../core/languages.js";
import { explainRule, listRules, type RuleExample } from "../report/rules.js";
import { assetPath } from "../support/assets.js";
import { BreakwaterError } from "../support/errors.js";

export async function explain(id: string | undefined): Promise<void> {
  const rule = id && (await findRule(id.toLowerCase()));
  if (id && !rule) throw new BreakwaterError(await unknownRuleMessage(id));
  const examples = JSON.parse(await readFile(assetPath("cli", "rule-examples.json"), "utf8")) as Record<
    string,
    RuleExample
  >;
  process.stdout.write(rule ? explainRule(rule, examples[rule.id]) : listRules(await allRules()));
}
