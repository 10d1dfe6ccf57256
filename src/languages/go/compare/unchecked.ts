import type { Unchecked } from "../../../model/snapshot.js";
import { unique } from "../../../support/collections.js";
import type { Declaration } from "../model/api.js";
import type { Module } from "../model/module.js";
import { isUnresolved, splitId } from "../model/types.js";

const causesShown = 5;

export function findUnchecked(modules: readonly Module[]): Unchecked[] {
  const affected = modules.filter(({ api }) => api.problems);
  const symbols = unique(affected.flatMap(unresolvedSymbols)).sort();
  if (symbols.length === 0) return [];
  const causes = unique(affected.flatMap(({ api }) => api.problems ?? []));
  const more = causes.length > causesShown ? [`and ${causes.length - causesShown} more`] : [];
  const shown = [...causes.slice(0, causesShown), ...more].join("; ");
  const hint =
    'Make sure that "go build ./..." succeeds in the module. You may need to run "go mod tidy" or "go mod download".';
  return [{ symbols, message: `Some types could not be resolved (${shown}). ${hint}` }];
}

function unresolvedSymbols(module: Module): string[] {
  const names = [...module.declarations].filter(([, declaration]) => isAffected(declaration)).map(([id]) => id);
  const types = Object.entries(module.api.definitions).flatMap(([id, { shape, comparable }]) => {
    if (!shape) return [];
    const home = module.homeOf(id);
    const members = shape.members.filter(isAffected).map(({ name }) => ({ home, member: `.${name}` }));
    const itself = shape.partial || comparable === "unknown" || isUnresolved(shape.underlying);
    return itself ? [{ home, member: "" }, ...members] : members;
  });
  return [...names.map((home) => ({ home, member: "" })), ...types].map(({ home, member }) => {
    const { path, name } = splitId(home);
    return `${module.importPath(path)}.${name}${member}`;
  });
}

function isAffected({ type, typeParams = [] }: Declaration): boolean {
  return isUnresolved(type) || typeParams.some(({ constraint }) => isUnresolved(constraint));
}
