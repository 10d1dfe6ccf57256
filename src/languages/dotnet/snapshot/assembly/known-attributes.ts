/** Attributes that stand for something else than an attribute. They are matched by name, as compilers embed copies. */
import type { Obsolete } from "../../model/api.js";
import { readList, readText } from "../metadata/attribute-arguments.js";
import type { Cursor } from "../metadata/cursor.js";
import { readDecimal } from "../metadata/literals.js";
import type { DecodedAttributes } from "./decoded-attributes.js";

/** `value` stands after the prolog. `shape` tells the constructors apart: "array", or the count of parameters. */
type Meaning = (value: Cursor, shape: "array" | number) => Partial<DecodedAttributes>;

const compilerServices: Record<string, Meaning> = {
  CompilerGenerated: () => ({ generated: true }),
  DateTimeConstant: (value) => ({ constant: `new System.DateTime(${value.integer(8, true)})` }),
  DecimalConstant: (value) => ({ constant: readDecimal(value) }),
  Dynamic: (value, shape) => ({ dynamic: shape === "array" ? readList(value, () => value.byte() !== 0) : "all" }),
  Extension: () => ({ extension: true }),
  ExtensionMarker: (value) => ({ extensionMarker: readText(value) }),
  IsByRefLike: () => ({ byRefLike: true }),
  IsReadOnly: () => ({ readonly: true }),
  IsUnmanaged: () => ({ unmanaged: true }),
  Nullable: (value, shape) => ({ nullable: shape === "array" ? readList(value, () => value.byte()) : value.byte() }),
  NullableContext: (value) => ({ nullableContext: value.byte() }),
  ParamCollection: () => ({ params: true }),
  PreserveBaseOverrides: () => ({ covariant: true }),
  RequiredMember: () => ({ required: true }),
  RequiresLocation: () => ({ requiresLocation: true }),
  ScopedRef: () => ({ scoped: true }),
  TupleElementNames: (value) => ({ tupleNames: readList(value, () => readText(value) ?? "") }),
};

export const meanings = new Map<string, Meaning>([
  ...Object.entries(compilerServices).map(
    ([name, meaning]) => [`System.Runtime.CompilerServices.${name}Attribute`, meaning] as const,
  ),
  ["Microsoft.CodeAnalysis.EmbeddedAttribute", () => ({ embedded: true })],
  ["Microsoft.VisualBasic.Embedded", () => ({ embedded: true })],
  ["System.ParamArrayAttribute", () => ({ params: true })],
  ["System.Runtime.Versioning.TargetFrameworkAttribute", (value) => ({ framework: readText(value) })],
  ["System.Runtime.Versioning.TargetPlatformAttribute", (value) => ({ platform: readText(value) })],
]);

/** As `meanings`, but the settings may leave these out. */
export const notices = new Map<string, Meaning>([
  ["System.ObsoleteAttribute", readObsolete],
  ["System.Diagnostics.CodeAnalysis.ExperimentalAttribute", (value) => ({ experimental: readText(value) || "?" })],
]);

/** The compiler marks these features obsolete so that older compilers refuse them. */
const featureGuard = /^(Types with embedded references|Constructors of types with required members) are not supported/;

function readObsolete(value: Cursor, shape: "array" | number): Partial<DecodedAttributes> {
  const obsolete: Obsolete = {};
  const message = shape === 0 ? undefined : readText(value);
  if (message && featureGuard.test(message)) return {};
  if (message) obsolete.message = message;
  if (shape === 2 && value.byte() !== 0) obsolete.error = true;
  for (let left = value.uint16(); left > 0; left--) {
    value.skip(2);
    const name = readText(value);
    const text = readText(value);
    if (name === "DiagnosticId" && text) obsolete.diagnosticId = text;
  }
  return { obsolete };
}

/** These tell how code is written, built or debugged, or repeat a flag. No consumer can tell when they change. */
const unobservable: Record<string, string> = {
  "Microsoft.VisualBasic.CompilerServices": "DesignerGenerated OptionText",
  "Microsoft.Extensions.Logging": "LoggerMessage",
  "Microsoft.FSharp.Core":
    "AbstractClass Class CompiledName InlineIfLambda Interface NoCompilerInlining Sealed Struct TailCall",
  "System.CodeDom.Compiler": "GeneratedCode",
  "System.Diagnostics": `Debuggable DebuggerBrowsable DebuggerDisableUserUnhandledExceptions DebuggerDisplay DebuggerHidden
    DebuggerNonUserCode DebuggerStepperBoundary DebuggerStepThrough DebuggerTypeProxy DebuggerVisualizer StackTraceHidden`,
  "System.Diagnostics.CodeAnalysis":
    "DynamicDependency ExcludeFromCodeCoverage SuppressMessage UnconditionalSuppressMessage",
  "System.Reflection": "DefaultMember Obfuscation",
  "System.Runtime": "BypassReadyToRun TargetedPatchingOptOut",
  "System.Runtime.CompilerServices": `AccessedThroughProperty AsyncIteratorStateMachine AsyncStateMachine
    CompExactlyDependsOn CompilerFeatureRequired EnumeratorCancellation Intrinsic IteratorStateMachine MethodImpl
    ModuleInitializer NativeInteger PreserveDependency SkipLocalsInit`,
  "System.Runtime.InteropServices": "DefaultDllImportSearchPaths LibraryImport SuppressGCTransition UnmanagedCallConv",
  "System.Runtime.Versioning": "NonVersionable",
  "System.Security": "DynamicSecurityMethod SecuritySafeCritical SecurityTreatAsSafe SuppressUnmanagedCodeSecurity",
  "System.Text.RegularExpressions": "GeneratedRegex",
};

export const unobservableAttributes = new Set(
  Object.entries(unobservable).flatMap(([namespace, names]) =>
    names.split(/\s+/).map((name) => `${namespace}.${name}Attribute`),
  ),
);

/** On a type these are API. On a member the first picks how the body is built, and the second numbers declarations. */
export const typeOnlyAttributes = new Set([
  "System.Runtime.CompilerServices.AsyncMethodBuilderAttribute",
  "Microsoft.FSharp.Core.CompilationMappingAttribute",
]);
