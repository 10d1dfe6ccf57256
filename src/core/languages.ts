import { registrations } from "../languages/index.js";
import type { RuleInfo } from "../model/change.js";
import { coreRules } from "../model/core-rules.js";
import type { Language, Registration } from "../model/language.js";
import { memoize } from "../support/collections.js";
import { BreakwaterError } from "../support/errors.js";

export function registrationOf(id: string): Registration {
  const registration = registrations.find((candidate) => candidate.id === id);
  if (!registration)
    throw new BreakwaterError(`This version of Breakwater does not support the language "${id}". Upgrade Breakwater.`);
  return registration;
}

export const loadLanguage = memoize((id: string): Promise<Language> => registrationOf(id).load());

export async function allRules(): Promise<RuleInfo[]> {
  const languages = await Promise.all(registrations.map(({ id }) => loadLanguage(id)));
  return [...coreRules, ...languages.flatMap(({ rules }) => rules)];
}

/** Loads only the language that the id names. */
export const findRule = memoize(async (id: string): Promise<RuleInfo | undefined> => {
  const registration = registrations.find(({ rulePrefix }) => id.startsWith(`${rulePrefix}/`));
  const rules = registration ? (await loadLanguage(registration.id)).rules : coreRules;
  return rules.find((rule) => rule.id === id);
});

export async function unknownRuleMessage(id: string): Promise<string> {
  const { didYouMean } = await import("../support/suggest.js");
  const ids = (await allRules()).map((rule) => rule.id);
  return `There is no rule "${id}".${didYouMean(id, ids)} Run "breakwater explain" to list the rules.`;
}
