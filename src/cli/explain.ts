import { allRules, findRule, unknownRuleMessage } from "../core/languages.js";
import { explainRule, listRules } from "../report/rules.js";
import { BreakwaterError } from "../support/errors.js";

export async function explain(id: string | undefined): Promise<void> {
  const rule = id && (await findRule(id.toLowerCase()));
  if (id && !rule) throw new BreakwaterError(await unknownRuleMessage(id));
  process.stdout.write(rule ? explainRule(rule) : listRules(await allRules()));
}
