import { posix } from "node:path";
import { resolvePath, type TreeFiles } from "./files.js";
import { anyName, anyText, combine, isKnown, unknown, type Values, valuesOf } from "./values.js";

/** What an expression can see at one place in one build file. */
export interface Scope {
  files: TreeFiles;
  projectFolder: string;
  fileFolder: string;
  property(name: string): Values;
  /** Takes the path of each file or folder whose content an expression reads. */
  onRead(path: string): void;
}

type Computation = (texts: string[], scope: Scope) => string;

const joined: Computation = (parts) =>
  parts.reduce((path, part) => (/^[\\/]/.test(part) || !path ? part : `${path}/${part}`), "");
const normalized: Computation = (parts, scope) =>
  resolvePath(scope.projectFolder, joined(parts, scope)) + (/[\\/]$/.test(parts.at(-1) ?? "") ? "/" : "");

/** The functions with which build files make paths, by lower-case name. */
const staticFunctions: Record<string, Computation | undefined> = {
  combine: joined,
  getfullpath: normalized,
  normalizepath: normalized,
  normalizedirectory: (parts, scope) => `${normalized(parts, scope)}/`,
  ensuretrailingslash: ([path = ""]) => path.replace(/(?<=[^\\/])$/, "/"),
  getdirectoryname: ([path = ""]) => posix.dirname(`${path.replaceAll("\\", "/")}_`),
  valueordefault: ([value = "", fallback = ""]) => value || fallback,
  getdirectorynameoffileabove: ([start = "", name = ""], { files, projectFolder }) =>
    files.folderHolding(name, resolvePath(projectFolder, start)) ?? "",
  getpathoffileabove: ([name = "", start], { files, projectFolder, fileFolder }) => {
    const folder = files.folderHolding(name, resolvePath(projectFolder, start ?? fileFolder));
    return folder ? `${folder}/${name}` : "";
  },
};

const stringMethods: Record<string, Computation | undefined> = {
  startswith: ([text = "", part = "", how]) => String(folded(text, how).startsWith(folded(part, how))),
  endswith: ([text = "", part = "", how]) => String(folded(text, how).endsWith(folded(part, how))),
  contains: ([text = "", part = "", how]) => String(folded(text, how).includes(folded(part, how))),
  replace: ([text = "", part = "", replacement = ""]) => text.split(part).join(replacement),
  tolower: ([text = ""]) => text.toLowerCase(),
  tolowerinvariant: ([text = ""]) => text.toLowerCase(),
};

function folded(text: string, comparison = ""): string {
  return /IgnoreCase/i.test(comparison) ? text.toLowerCase() : text;
}

/** Replaces each `$(...)`. References to items, `@(...)` and `%(...)`, stay. */
export function expand(text: string, scope: Scope): Values {
  const parts: Values[] = [];
  let from = 0;
  for (let start = text.indexOf("$("); start >= 0; start = text.indexOf("$(", from)) {
    const end = endOfGroup(text, start + 1);
    parts.push([text.slice(from, start)], evaluateReference(text.slice(start + 2, end).trim(), scope));
    from = end + 1;
  }
  return from === 0 ? [text] : combine([...parts, [text.slice(from)]], (texts) => texts.join(""));
}

/** The index of what closes the bracket or quote at `start`; the text's length when nothing does. */
export function endOfGroup(text: string, start: number): number {
  const quoted = text[start] !== "(";
  const closer = quoted ? text[start] : ")";
  let index = start + 1;
  while (index < text.length && text[index] !== closer) {
    const opens = quoted ? /^[$@%]\($/.test(text.slice(index - 1, index + 1)) : "('`\"".includes(text.charAt(index));
    index = (opens ? endOfGroup(text, index) : index) + 1;
  }
  return Math.min(index, text.length);
}

function evaluateReference(reference: string, scope: Scope): Values {
  const [head, type, name] = /^(?:\[([\w.]+)\]::)?([\w-]+)\s*/.exec(reference) ?? [];
  if (!head || !name) return unknown;
  let { args, rest } = argumentsOf(reference.slice(head.length), scope);
  let values = type ? callStatic(type, name, args, scope) : scope.property(name);
  while (rest) {
    const [call, method] = /^\.(\w+)\s*/.exec(rest) ?? [];
    if (!call || !method) return unknown;
    ({ args, rest } = argumentsOf(rest.slice(call.length), scope));
    values = apply(stringMethods[method.toLowerCase()], [values, ...args], scope);
  }
  return values;
}

function callStatic(type: string, name: string, args: Values[], scope: Scope): Values {
  if (/^System\.IO\.(File|Directory)$/i.test(type)) {
    for (const path of args[0] ?? []) scope.onRead(resolvePath(scope.projectFolder, path));
  }
  if (/^GetTarget(Framework|Platform)/i.test(name)) return [anyName];
  return /^(MSBuild|System\.IO\.Path)$/i.test(type) ? apply(staticFunctions[name.toLowerCase()], args, scope) : unknown;
}

function apply(compute: Computation | undefined, args: Values[], scope: Scope): Values {
  if (typeof compute !== "function") return unknown;
  return combine(args, (texts) => (texts.every(isKnown) ? compute(texts, scope) : anyText));
}

/** Reads the argument list with which `text` may start. */
function argumentsOf(text: string, scope: Scope): { args: Values[]; rest: string } {
  if (!text.startsWith("(")) return { args: [], rest: text };
  const end = endOfGroup(text, 0);
  const args: Values[] = [];
  for (let index = 1, from = 1; index <= end && end > 1; index++) {
    if (index === end || text[index] === ",") {
      args.push(operand(text.slice(from, index).trim(), scope));
      from = index + 1;
    } else if ("('`\"".includes(text.charAt(index))) index = Math.min(endOfGroup(text, index), end - 1);
  }
  return { args, rest: text.slice(end + 1).trim() };
}

/** An argument of a function or a comparison, quoted or not. */
export function operand(text: string, scope: Scope): Values {
  const values = expand(text.replace(/^(['`"])(.*)\1$/s, "$2"), scope);
  return valuesOf(values.map((value) => (/[@%]\(/.test(value) ? anyText : value)));
}
