import { copyFileSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { groupBy } from "../../../../../src/support/collections.js";
import type { RuleFixture } from "../../../../support/rule-suite.js";
import { compile, frameworkReferences, runAssembly, sdkFolder } from "../../support/compile.js";

const usings =
  `System System.Collections.Generic System.ComponentModel System.Diagnostics System.Diagnostics.CodeAnalysis
  System.IO System.Linq System.Reflection System.Runtime.CompilerServices System.Runtime.InteropServices
  System.Runtime.Versioning System.Threading System.Threading.Tasks`
    .split(/\s+/)
    .map((name) => `using ${name}; `)
    .join("")
    .concat("\n#pragma warning disable TRIAL\n");

/** `outside` is code outside the fixture's namespace, for which `$` stands. The library refers to `dependency`. */
type Code = string | { library?: string; dependency?: string; outside?: string };

/** A consumer is a top-level program. It must show exactly the kinds of break that the findings claim. */
export interface DotnetFixture extends RuleFixture<Code> {
  /** What undoing the edit gives. Without this, it must give a finding exactly if the edit does. */
  reversed?: string[];
  /** What is found, and which symbols are unchecked, when the dependency's assembly is missing. */
  withoutDependency?: { findings: string[]; unchecked: string[] };
  /** It needs assemblies to itself, as do all fixtures with the options below. */
  alone?: true;
  signed?: "old" | "new";
  /** The new version's dependency has the same code, in an assembly with another name. */
  renamesDependency?: true;
  /** It needs the preview version of C#. */
  preview?: true;
  /** The SDK's platform analyzer also judges the consumer. */
  analyzed?: true;
  /** The consumer has no reference to the dependency. */
  hidesDependency?: true;
}

/**
 * Builds the fixtures, each in a namespace of its own, and tries their consumers. Those marked `alone` get assemblies
 * to themselves; the rest share two. Gives each fixture its `namespace`, the `folders` of its old and new assemblies,
 * and the `outcomes` of its consumers (see Prover.cs).
 */
export async function prove(fixtures) {
  const prover = await buildProver();
  const placed = fixtures.map((fixture, index) => ({ ...fixture, namespace: `Case${index}` }));
  const batches = [...groupBy(placed, ({ alone, namespace }) => (alone ? namespace : "shared"))].map(
    ([name, members]) => ({
      members,
      folders: { old: join(prover.folder, name, "old"), new: join(prover.folder, name, "new") },
    }),
  );
  const job = join(prover.folder, "job.json");
  const analyzers = join(sdkFolder, "Sdks/Microsoft.NET.Sdk/analyzers/Microsoft.CodeAnalysis.NetAnalyzers.dll");
  writeFileSync(
    job,
    JSON.stringify({ references: frameworkReferences, analyzers, usings, batches: batches.map(describeBatch) }),
  );

  const { status, output } = await runAssembly(prover.path, [job]);
  if (status !== 0)
    throw new Error(
      `The prover ended with status ${status}:\n${output.replace(/^Case(\d+)/gm, (_, index) => fixtures[index].name)}`,
    );
  const outcomes = groupBy(JSON.parse(output), ({ name }) => name.split(".")[0]);
  return batches.flatMap(({ members, folders }) =>
    members.map((fixture) => ({ ...fixture, folders, outcomes: outcomes.get(fixture.namespace) })),
  );
}

function describeBatch({ members, folders }) {
  const sources = (side, part) =>
    members.map(({ namespace, [side]: code }) => {
      const parts = typeof code === "string" ? { library: code } : code;
      const outside = part === "library" ? (parts.outside ?? "") : "";
      const text = `${outside.replaceAll("$", namespace)}\nnamespace ${namespace} { ${parts[part] ?? ""} }`;
      return { name: namespace, text };
    });
  const describeSide = (side) => ({
    folder: folders[side],
    dependency: sources(side, "dependency"),
    dependencyName:
      side === "new" && members.some(({ renamesDependency }) => renamesDependency) ? "Fork" : "Dependency",
    library: sources(side, "library"),
    signed: members.some(({ signed }) => signed === side),
    withVariants: side === "new" && members.length > 1,
  });
  const consumers = members.flatMap(({ namespace, consumer }) =>
    [consumer].flat().map((text, index) => ({ name: `${namespace}.Use${index}`, text })),
  );
  return {
    old: describeSide("old"),
    new: describeSide("new"),
    consumers,
    preview: members.some(({ preview }) => preview),
    analyzed: members.some(({ analyzed }) => analyzed),
    hidesDependency: members.some(({ hidesDependency }) => hidesDependency),
  };
}

async function buildProver() {
  const roslyn = ["Microsoft.CodeAnalysis.dll", "Microsoft.CodeAnalysis.CSharp.dll"];
  const inSdk = (file) => join(sdkFolder, "Roslyn", "bincore", file);
  const framework = ["Runtime.Loader", "Text.Json", "Reflection.Metadata", "Security.Cryptography"].map((name) =>
    join(frameworkReferences, `System.${name}.dll`),
  );
  const prover = await compile(await readFile(new URL("Prover.cs", import.meta.url), "utf8"), {
    name: "Prover",
    executable: true,
    references: [...roslyn.map(inSdk), ...framework],
    flags: ["-nullable:disable"],
  });
  for (const file of roslyn) copyFileSync(inSdk(file), join(prover.folder, file));
  return prover;
}

/**
 * What the consumers showed. Source: a new error or warning. Behavior: rebuilt, one prints something else.
 * Binary: not rebuilt, one fails or prints what neither its old nor its rebuilt self does.
 */
export function observedBreaks(outcomes) {
  const tests = {
    source: ({ errors, warnings }) => errors.length + warnings.length > 0,
    binary: ({ original, stale, rebuilt }) => stale !== original && stale !== rebuilt,
    behavior: ({ original, rebuilt }) => rebuilt !== null && rebuilt !== original,
  };
  return Object.keys(tests).filter((kind) => outcomes.some(tests[kind]));
}
