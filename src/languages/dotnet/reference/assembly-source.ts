/** The C# files of one assembly. */
import { groupBy } from "../../../support/collections.js";
import { compareText } from "../../../support/text.js";
import type { Annotated, ApiType, DotnetApi } from "../model/api.js";
import { Library } from "../model/library.js";
import { embedType } from "../model/source-arguments.js";
import { quoted } from "../model/string-literal.js";
import { formatType } from "../model/type-ref.js";
import { AssemblyScope } from "./assembly-scope.js";
import { SourceText } from "./source-text.js";
import { isName, spell } from "./spelling.js";
import { TypeBlocks } from "./type-blocks.js";

export interface SourceOptions {
  showsInternals: boolean;
  hasNativeIntegers: boolean;
  /** For each type of an assembly that cannot be referenced, the name of that assembly. */
  unavailable: ReadonlyMap<string, string>;
}

export interface AssemblySource {
  files: Map<string, string>;
  /** The types that the source names. */
  used: ReadonlySet<string>;
  warnings: string[];
}

const forwarderAttribute = "System.Runtime.CompilerServices.TypeForwardedToAttribute";

/** The compiler looks for these by name, for `init`, `required` and extension methods. */
const compilerFeatures =
  /^System\.(Runtime\.CompilerServices\.(IsExternalInit|(RequiredMember|CompilerFeatureRequired|Extension)Attribute)|Diagnostics\.CodeAnalysis\.SetsRequiredMembersAttribute)$/;

export function assemblySource(api: DotnetApi, options: SourceOptions): AssemblySource {
  const types = api.types.filter(({ forwardedTo }) => !forwardedTo);
  const library = new Library({ ...api, types });
  const { scope, blocks } = prepare(library, options);
  const texts = new Map<string, SourceText>();
  const write = (group: readonly ApiType[], fileOf: (namespace: string) => string) => {
    const sorted = group
      .filter((type) => !type.declaringType)
      .sort((left, right) => compareText(left.name, right.name));
    for (const [namespace, own] of groupBy(sorted, (type) => type.namespace)) {
      // Names that differ only in letter case share a file, as they would have to on Windows.
      const wanted = fileOf(namespace);
      const file = [...texts.keys()].find((name) => name.toLowerCase() === wanted.toLowerCase()) ?? wanted;
      const out = texts.get(file) ?? new SourceText();
      texts.set(file, out);
      const body = () => own.forEach((type) => blocks.write(out, type));
      const parts = namespace.split(".");
      if (parts.every(isName)) out.block({ text: `namespace ${parts.map(spell).join(".")}` }, body);
      else body();
    }
  };
  write(types, (namespace) =>
    namespace.split(".").every(isName) ? `${namespace.slice(0, 100)}.cs` : "global-namespace.cs",
  );
  texts.set("assembly-info.cs", assemblyInfo(api, blocks));

  // One internal type may name another.
  const written = new Set<ApiType>();
  for (;;) {
    const polyfills =
      api.source?.polyfills.filter(({ name }) => scope.used.has(name) || compilerFeatures.test(name)) ?? [];
    const next = [...polyfills, ...scope.standIns.values()].filter((type) => !written.has(type));
    if (next.length === 0) break;
    for (const type of next) written.add(type);
    write(next, () => "internal-types.cs");
  }
  const files = new Map([...texts].map(([name, text]) => [name, text.toString()]));
  return { files, used: scope.used, warnings: [...blocks.warnings] };
}

/** Finds the types to leave out. Each may take others with it, such as those that derive from it. */
function prepare(library: Library, { showsInternals, hasNativeIntegers, unavailable }: SourceOptions) {
  const { api } = library;
  const unusable = new Map<string, string>();
  for (const [name, assembly] of unavailable)
    unusable.set(name, `it uses ${name}, and ${assembly}.dll was not found beside the input`);
  for (const { name, cause } of api.source?.undeclared ?? []) {
    if (cause === "excluded") unusable.set(name, `it uses ${name}, which is excluded`);
  }
  const leftOut = new Map<string, string>();
  for (;;) {
    // A writer remembers the types that it has written, so each round needs a new one.
    const scope = new AssemblyScope(api, unusable, hasNativeIntegers);
    const blocks = new TypeBlocks(library, scope, showsInternals, leftOut);
    const before = leftOut.size;
    for (const type of api.types) {
      const cause = leftOut.has(type.name) ? undefined : blocks.whyUnwritable(type);
      if (!cause) continue;
      leftOut.set(type.name, cause);
      unusable.set(type.name, `it uses ${type.name}, which is left out`);
    }
    if (leftOut.size === before) return { scope, blocks };
  }
}

function assemblyInfo(api: DotnetApi, blocks: TypeBlocks): SourceText {
  const { assembly, attributes = [], experimental, forwarders, source } = api;
  const identity = Object.entries({ Version: source?.version ?? assembly.version, Culture: assembly.culture });
  const forwarded = forwarders.map(({ type }) => type).sort(compareText);
  const out = new SourceText();
  const add = (annotated: Annotated, name = "the assembly") => {
    const declaration = blocks.declare(
      out,
      () => name,
      (writer) => writer.assemblyAttributes(annotated).join("\n"),
    );
    if (declaration) out.add(declaration);
  };
  for (const [name, value] of identity) {
    if (value)
      add({ attributes: [{ type: `System.Reflection.Assembly${name}Attribute`, arguments: [quoted(value)] }] });
  }
  add({ attributes, experimental });
  for (const name of forwarded) {
    const target = `typeof(${embedType(formatType({ kind: "named", name, arguments: [] }))})`;
    add({ attributes: [{ type: forwarderAttribute, arguments: [target] }] }, `the assembly, for ${name},`);
  }
  return out;
}
