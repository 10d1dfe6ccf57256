import { copyFileSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { groupBy } from "../../../../../src/support/collections.js";
import { compile, frameworkReferences, runAssembly, sdkFolder } from "../../support/compile.js";

const usings =
  `System System.Collections.Generic System.ComponentModel System.Diagnostics System.Diagnostics.CodeAnalysis
  System.IO System.Linq System.Reflection System.Runtime.CompilerServices System.Runtime.InteropServices
  System.Runtime.Versioning System.Threading System.Threading.Tasks`
    .split(/\s+/)
    .map((name) => `using ${name}; `)
    .join("")
    .concat("\n#pragma warning disable TRIAL\n");

/** One side of a text in which `«old → new»` marks each edit. */
export function sideOf(text, side) {
  return text.replace(/«([^→]*)→([^»]*)»/g, (_, old, next) => (side === "old" ? old : next).replace(/^ | $/g, ""));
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
  writeFileSync(job, JSON.stringify({ references: frameworkReferences, usings, batches: batches.map(describeBatch) }));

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
    members.map(({ namespace, ...fixture }) => {
      const outside = part === "api" ? (fixture.outside ?? "") : "";
      const text = `${outside.replaceAll("$", namespace)}\nnamespace ${namespace} { ${fixture[part] ?? ""} }`;
      return { name: namespace, text: sideOf(text, side) };
    });
  const describeSide = (side) => ({
    folder: folders[side],
    dependency: sources(side, "dependency"),
    library: sources(side, "api"),
    signed: members.some(({ signed }) => signed === side),
    withVariants: side === "new" && members.length > 1,
  });
  const consumers = members.flatMap(({ namespace, use }) =>
    [use].flat().map((text, index) => ({ name: `${namespace}.Use${index}`, text })),
  );
  return {
    old: describeSide("old"),
    new: describeSide("new"),
    consumers,
    preview: members.some(({ preview }) => preview),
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
