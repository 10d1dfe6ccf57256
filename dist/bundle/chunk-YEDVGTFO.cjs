"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  Listing: () => Listing,
  compareApis: () => compareApis,
  rules: () => rules,
  uncheckedIn: () => uncheckedIn
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_7LIIFBW3 = require("./chunk-7LIIFBW3.cjs");
var import_chunk_XJBYQKZY = require("./chunk-XJBYQKZY.cjs");
var import_chunk_JVIGJGL4 = require("./chunk-JVIGJGL4.cjs");
var import_chunk_NBZY3SOO = require("./chunk-NBZY3SOO.cjs");
var import_chunk_PPNFFNQ5 = require("./chunk-PPNFFNQ5.cjs");
var import_chunk_NE4ZHWKH = require("./chunk-NE4ZHWKH.cjs");
var import_chunk_WZGND2K7 = require("./chunk-WZGND2K7.cjs");
var import_chunk_ZK5EV5ZG = require("./chunk-ZK5EV5ZG.cjs");
var openLine = "// every file can be imported";
function entryPointLine({ subpath, conditions }) {
  return `// entry point "${subpath}"${conditions.length > 0 ? ` for ${conditions.join(" and ")}` : ""}`;
}
var Listing = class {
  constructor(api) {
    this.api = api;
  }
  api;
  /** The listing's lines that tell whether a view has `line`. */
  show(view, line) {
    const [first] = this.api.views;
    const inFirst = import_chunk_7LIIFBW3.ViewLines.of(first).has(line);
    const inView = view === first ? inFirst : import_chunk_7LIIFBW3.ViewLines.of(view).has(line);
    if (inFirst === inView) return inFirst ? [line.text] : [];
    return [prefixOf(view, inView) + line.text];
  }
  all() {
    const { entryPoints, open: open2, views } = this.api;
    const first = import_chunk_7LIIFBW3.ViewLines.of(views[0]).all();
    const others = views.slice(1).flatMap((view) => [...import_chunk_7LIIFBW3.ViewLines.of(view).all(), ...first].flatMap((line) => this.show(view, line)));
    const lines = [...first.map(({ text: text2 }) => text2), ...others];
    return (0, import_chunk_ZK5EV5ZG.unique)([...entryPoints.map(entryPointLine), ...open2 ? [openLine] : [], ...lines]);
  }
  /** Every line that `all` or `only` might have, with its names marked. The core keeps those that it does have. */
  marked(only2) {
    const { views } = this.api;
    const texts = only2?.map((text2) => text2.replace(/^\[.*?\] /, ""));
    const [first = [], ...others] = views.map((view, index) => import_chunk_7LIIFBW3.ViewLines.of(view).marked(index, texts));
    const prefixed = views.slice(1).flatMap((view, index) => [
      ...(others[index] ?? []).map((text2) => prefixOf(view, true) + text2),
      ...first.map((text2) => prefixOf(view, false) + text2)
    ]);
    return [...first, ...prefixed];
  }
};
function prefixOf({ conditions }, hasLine) {
  const names = conditions.filter((condition) => condition !== import_chunk_JVIGJGL4.withoutNode || conditions.length === 1);
  return `[${hasLine ? "" : "not "}${names.join(", ")}] `;
}
var gained = (pair, key) => Boolean(pair.old && !pair.old[key] && pair.new?.[key]);
var lost = (pair, key) => Boolean(pair.old?.[key] && pair.new && !pair.new[key]);
var only = (ours, theirs) => (ours && theirs ? ours.conditions.filter((condition) => !theirs.conditions.includes(condition)) : []).join(" or ");
var entryPointRules = [
  {
    id: "ts/entry-point-removed",
    severity: "breaking",
    kind: "removed",
    breaks: ["source", "behavior"],
    reason: "Imports of this subpath no longer resolve.",
    advice: "Keep the subpath in `exports`, and have it re-export from the new place.",
    entryPoint: ({ new: newEntry, what }) => !newEntry && `${what} was removed.`
  },
  {
    id: "ts/entry-point-added",
    ...import_chunk_PPNFFNQ5.compatible,
    kind: "added",
    reason: "Existing code does not import the new subpath.",
    advice: "Check that the subpath is meant to be public. Removing it later is a breaking change.",
    entryPoint: ({ old: oldEntry, what }) => !oldEntry && `${what} was added.`
  },
  {
    id: "ts/condition-removed",
    severity: "breaking",
    breaks: ["source", "behavior"],
    reason: "Consumers in that module format can no longer load it. Older runtimes cannot `require` an ES module.",
    advice: "Keep a target for the condition in `exports`.",
    entryPoint: ({ old: oldEntry, new: newEntry, what }) => only(oldEntry, newEntry) !== "" && `${what} can no longer be loaded with ${only(oldEntry, newEntry)}.`
  },
  {
    id: "ts/condition-added",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "Consumers that use the other module format are not affected.",
    advice: "Test the package in the new module format, since consumers will start to depend on it.",
    entryPoint: ({ old: oldEntry, new: newEntry, what }) => only(newEntry, oldEntry) !== "" && `${what} can now be loaded with ${only(newEntry, oldEntry)}.`
  },
  {
    id: "ts/deep-imports-closed",
    severity: "review",
    breaks: ["source", "behavior"],
    reason: "Consumers can no longer import files that the `exports` map does not list.",
    advice: "Add the files that consumers are known to import to `exports`.",
    package: (pair) => lost(pair, "open") && "The package now has an exports map, so its other files can no longer be imported."
  },
  {
    id: "ts/deep-imports-opened",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "Without an `exports` map, consumers can import any file.",
    advice: "Restore the `exports` map unless every file is meant to be public.",
    package: (pair) => gained(pair, "open") && "The package no longer has an exports map, so any of its files can be imported."
  }
];
var isKnown = ({ old: oldExport, new: newExport }) => !oldExport?.missing && !newExport?.missing;
var exportRules = [
  {
    id: "ts/export-removed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    kind: "removed",
    reason: "Code that imports this name no longer compiles.",
    advice: "Keep the name as a deprecated alias of its replacement.",
    export({ new: newExport, mayRemain, isRedeclared: isRedeclared2, what }) {
      if (newExport) return void 0;
      const doubt = isRedeclared2 ? "Only consumers who do not have its original declaration are affected." : mayRemain && "It may still be exported by a module that could not be resolved.";
      return doubt ? { message: `${what} was removed. ${doubt}`, severity: "review" } : `${what} was removed.`;
    }
  },
  {
    id: "ts/export-added",
    ...import_chunk_PPNFFNQ5.compatible,
    kind: "added",
    reason: "Existing code does not import the new name.",
    advice: "If the name is not meant to be public, stop exporting it or mark it `@internal`.",
    export: ({ old: oldExport, what }) => !oldExport && `${what} was added.`
  },
  {
    id: "ts/meaning-removed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "A name can refer to a value, a type, and a namespace. Code that uses the meaning that was removed no longer compiles.",
    advice: "Export it with `export` instead of `export type`, or declare both the value and the type.",
    export(pair) {
      const meaning = ["value", "type"].find((key) => lost(pair, key));
      const isEmptied = lost(pair, "namespace") && !pair.old?.value && !pair.old?.type;
      return isKnown(pair) && (meaning ?? isEmptied) && `${pair.what} can no longer be used as a ${meaning ?? "namespace"}.`;
    }
  },
  {
    id: "ts/meaning-added",
    ...import_chunk_PPNFFNQ5.mayBreakSource,
    reason: "A consumer that imports the name and declares its own value or type with that name now has a conflict. This is rare.",
    advice: "Give the new value or type a name of its own.",
    export(pair) {
      const meaning = ["value", "type"].find((key) => gained(pair, key));
      const isSwap = lost(pair, "value") || lost(pair, "type") || lost(pair, "namespace");
      return isKnown(pair) && meaning && !isSwap && `${pair.what} can now be used as a ${meaning} too.`;
    }
  },
  {
    id: "ts/re-export-changed",
    ...import_chunk_PPNFFNQ5.mayBreakSource,
    reason: "The name comes from a module that could not be resolved, so its declaration cannot be compared.",
    advice: "Install the dependency, or declare it in package.json.",
    export: ({ old: oldExport, new: newExport, what }) => oldExport && newExport && oldExport.missing !== newExport.missing && `${what} now comes from another module, and ${newExport.missing ?? oldExport.missing} could not be resolved.`
  },
  {
    id: "ts/merging-ended",
    ...import_chunk_PPNFFNQ5.mayBreakSource,
    reason: "Consumers can add to an interface or a function with `declare module`, but not to an alias or a constant.",
    advice: "Keep the interface and make it extend the new type, or keep the function declaration.",
    declaration({ old: oldDeclaration, new: newDeclaration, isExported, what }) {
      if (!isExported) return void 0;
      if (oldDeclaration.form === "interface" && newDeclaration.form === "alias")
        return `${what} is now a type alias, which cannot be augmented.`;
      if (oldDeclaration.form === "enum" && newDeclaration.form === "alias")
        return `${what} is now a type alias, which cannot be augmented, and its members are no longer types.`;
      if (oldDeclaration.form !== "function" || newDeclaration.form !== "const") return void 0;
      return { message: `${what} is now a constant, which cannot be augmented.`, severity: "compatible" };
    }
  },
  {
    id: "ts/implicit-index-signature-lost",
    ...import_chunk_PPNFFNQ5.mayBreakSource,
    reason: "An object type that is declared with `type` fits an index signature, but an interface does not.",
    advice: "Keep the type alias, or make the function accept the interface too.",
    declaration: ({ refuser, isExported, what }) => refuser && {
      message: `${what} is now an interface, which has no implicit index signature. Code that passes it to ${refuser} no longer compiles.`,
      isUnlisted: !isExported
    }
  },
  {
    id: "ts/class-now-nominal",
    ...import_chunk_PPNFFNQ5.mayBreakSource,
    reason: "After a class gets a private or protected member, only its own instances have its type.",
    advice: "Accept an interface instead of the class, or keep the private state outside of the class.",
    declaration: (pair) => pair.acceptor !== void 0 && gained(pair, "nominal") && {
      message: `${pair.what} now has a private or protected member. Code that passes another object in its place to ${pair.acceptor} no longer compiles.`,
      isUnlisted: true
    }
  },
  {
    id: "ts/class-now-abstract",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Code that calls `new` on the class no longer compiles.",
    advice: "Keep the class concrete, and move the abstract members to a new base class.",
    declaration: (pair) => pair.isExported && gained(pair, "abstract") && `${pair.what} is now abstract.`
  },
  {
    id: "ts/class-now-concrete",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "Subclasses compile as before.",
    advice: "Check that the class works when it is constructed directly.",
    declaration: (pair) => pair.isExported && pair.new.form === "class" && lost(pair, "abstract") && `${pair.what} is no longer abstract.`
  },
  {
    id: "ts/enum-now-const",
    severity: "breaking",
    breaks: ["source", "behavior"],
    reason: "A const enum has no object at run time, so it cannot be iterated over, indexed or passed around.",
    advice: "Keep it a plain enum.",
    declaration: (pair) => pair.isExported && gained(pair, "constEnum") && `${pair.what} is now a const enum.`
  },
  {
    id: "ts/enum-no-longer-const",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "A plain enum supports every use that a const enum does.",
    advice: "Check that the published JavaScript now contains the enum's object.",
    declaration: (pair) => pair.isExported && pair.new.form === "enum" && lost(pair, "constEnum") && `${pair.what} is no longer a const enum.`
  },
  {
    id: "ts/deprecated",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "Editors and linters flag its uses, which still compile.",
    advice: "Name the replacement in the `@deprecated` tag.",
    tags: (pair) => gained(pair, "deprecated") && `${pair.what} is now deprecated.`
  },
  {
    id: "ts/no-longer-deprecated",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "Its uses are no longer flagged.",
    advice: "Check that the tag was removed on purpose.",
    tags: (pair) => lost(pair, "deprecated") && `${pair.what} is no longer deprecated.`
  },
  {
    id: "ts/now-unstable",
    ...import_chunk_PPNFFNQ5.mayBreakSource,
    reason: "Consumers rely on it as stable API, but later changes to it will not be reported as breaking.",
    advice: "Leave released API stable, and mark only new API as unstable.",
    tags: (pair) => gained(pair, "unstable") && `${pair.what} is now marked @${pair.new?.unstable}.`
  },
  {
    id: "ts/stability-changed",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "The API was unstable, so it had no compatibility guarantee.",
    advice: "Check that the API is ready for its new level of stability.",
    tags: ({ old: oldNotes, new: newNotes, what }) => oldNotes?.unstable !== void 0 && newNotes && oldNotes.unstable !== newNotes.unstable && `${what} is now ${newNotes.unstable ? `marked @${newNotes.unstable}` : "stable"}.`
  }
];
var no = 0;
var maybe = 1;
var yes = 2;
var answer = (condition) => condition ? yes : no;
var least = (left, right) => left < right ? left : right;
var most = (left, right) => left > right ? left : right;
function every(items, test) {
  return items.reduce((result, item, index) => result === no ? no : least(result, test(item, index)), yes);
}
function some(items, test) {
  return items.reduce((result, item) => result === yes ? yes : most(result, test(item)), no);
}
var unused = { in: no, out: no };
var input = { in: yes, out: no };
var output = { in: no, out: yes };
var bothWays = { in: yes, out: yes };
var unsettled = { in: maybe, out: maybe };
var flip = (flow) => ({ ...flow, in: flow.out, out: flow.in });
var inPieces = (flow) => ({ ...flow, piecemeal: true });
var asWhole = (flow) => ({ in: flow.in, out: flow.out });
var isUnused = (flow) => flow.in === no && flow.out === no;
var join = (left, right) => ({
  in: most(left.in, right.in),
  out: most(left.out, right.out),
  piecemeal: [left, right].every((flow) => flow.piecemeal === true || isUnused(flow))
});
var sameFlow = (left, right) => left.in === right.in && left.out === right.out && (isUnused(left) || !left.piecemeal === !right.piecemeal);
function through(whole, variance) {
  const scaled = (flow, limit) => ({ in: least(flow.in, limit), out: least(flow.out, limit) });
  return { ...join(scaled(whole, variance.out), scaled(flip(whole), variance.in)), piecemeal: variance.piecemeal };
}
function gradeFor(harmed) {
  return harmed === yes ? "breaking" : harmed === maybe ? "review" : "compatible";
}
function mustSupply(member, flow) {
  return member.abstract ? yes : member.optional ?? member.index ?? flow.piecemeal ? no : flow.in;
}
var needsIndex = ({ old: oldMember, new: newMember, hadIndex, flow }) => !oldMember && newMember?.index && !hadIndex && flow.in === yes && !flow.piecemeal && !(0, import_chunk_XJBYQKZY.isKeyword)(newMember.type, "any");
var hasWideParameter = ({ type }) => type.kind === "object" && type.calls.some(
  ({ parameters }) => parameters.some(
    (it) => it.type.kind !== "literal" && (it.type.kind !== "keyword" || (0, import_chunk_XJBYQKZY.isKeyword)(it.type, "unknown", "object"))
  )
);
var memberRules = [
  {
    id: "ts/member-removed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    kind: "removed",
    reason: "Code that reads the member, or writes it in an object literal, no longer compiles.",
    advice: "Keep the member and mark it `@deprecated`.",
    member: ({ new: newMember, isCovered, what }) => !newMember && { message: `${what} was removed.`, severity: isCovered ? "review" : void 0 }
  },
  {
    id: "ts/required-member-added",
    ...import_chunk_PPNFFNQ5.breaksSource,
    kind: "added",
    harms: "in",
    reason: "Code that creates values of this type, or extends it, does not provide the new member.",
    advice: "Make the member optional, or give it a default implementation.",
    topic: "new member",
    member({ old: oldMember, new: newMember, flow, what }) {
      const harmed = !oldMember && newMember ? mustSupply(newMember, flow) : no;
      return harmed !== no && {
        message: `${what} was added, and is ${newMember?.abstract ? "abstract" : "required"}.`,
        severity: gradeFor(harmed)
      };
    }
  },
  {
    id: "ts/member-added",
    ...import_chunk_PPNFFNQ5.compatible,
    kind: "added",
    reason: "The member is optional, or consumers only receive values of this type.",
    advice: "If the member is not meant to be public, make it private or mark it `@internal`.",
    topic: "new member",
    member: (pair) => !pair.old && pair.new && mustSupply(pair.new, pair.flow) === no && !needsIndex(pair) && `${pair.what} was added.`
  },
  {
    id: "ts/index-signature-required",
    ...import_chunk_PPNFFNQ5.mayBreakSource,
    kind: "added",
    reason: "A value whose type is an interface or a class has no implicit index signature, so it is no longer accepted.",
    advice: "Accept a union of the old type and the type with the index signature.",
    topic: "new member",
    member: (pair) => needsIndex(pair) && `${pair.what} was added. Code that passes a value of its own interface type no longer compiles.`,
    type: ({ isIndex, any, takesOld, flow, change, what }) => isIndex && any === "went" && takesOld === yes && flow.in === yes && flow.out === no && `${what} ${change}. Code that passes a value of its own interface type no longer compiles.`
  },
  {
    id: "ts/getter-removed",
    severity: "breaking",
    breaks: ["behavior"],
    reason: "A property that has only a setter is `undefined` when it is read, and the compiler does not report that.",
    advice: "Keep the getter and mark it `@deprecated`.",
    member: (pair) => gained(pair, "writeonly") && {
      message: `${pair.what} no longer has a getter, so reading it returns undefined.`,
      isUnlisted: true
    }
  },
  {
    id: "ts/member-now-required",
    ...import_chunk_PPNFFNQ5.breaksSource,
    harms: "in",
    reason: "Code that omits the member no longer compiles. The change is compatible if consumers only receive the type.",
    advice: "Keep the member optional, and fall back to a default.",
    member: (pair) => lost(pair, "optional") && { message: `${pair.what} is now required.`, severity: gradeFor(pair.flow.in) }
  },
  {
    id: "ts/member-now-optional",
    ...import_chunk_PPNFFNQ5.breaksSource,
    harms: "out",
    reason: "Code that reads the member must now handle `undefined`. The change is compatible if consumers only supply the type.",
    advice: "Keep the member required in what you return, and use a separate type for input.",
    member: (pair) => gained(pair, "optional") && { message: `${pair.what} is now optional.`, severity: gradeFor(pair.flow.out) }
  },
  {
    id: "ts/explicit-undefined-changed",
    ...import_chunk_PPNFFNQ5.mayBreakSource,
    reason: "Under `exactOptionalPropertyTypes`, an optional property accepts `undefined` only if its type includes it.",
    advice: "Keep `| undefined` in the property's type.",
    member({ takesUndefined, flow, what }) {
      if (takesUndefined.old === takesUndefined.new) return void 0;
      if (takesUndefined.new) return { message: `${what} now accepts an explicit undefined.`, severity: "compatible" };
      return { message: `${what} no longer accepts an explicit undefined.`, severity: gradeFor(least(flow.in, maybe)) };
    }
  },
  {
    id: "ts/member-now-readonly",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Code that assigns to the member no longer compiles.",
    advice: "Keep the member writable, or keep a deprecated setter.",
    member: (pair) => gained(pair, "readonly") && {
      message: `${pair.what} is now readonly.`,
      // Few assign to a method.
      severity: pair.isNameless && pair.flow.out === no ? "compatible" : pair.old?.method ? "review" : void 0
    }
  },
  {
    id: "ts/member-now-writable",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "Code that reads the member compiles as before.",
    advice: "Check that the library still works when consumers assign to the member.",
    member: (pair) => lost(pair, "readonly") && `${pair.what} is no longer readonly.`
  },
  {
    id: "ts/member-now-protected",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Only subclasses can still use it.",
    advice: "Keep it public and mark it `@deprecated`.",
    member: (pair) => gained(pair, "protected") && `${pair.what} is now protected.`
  },
  {
    id: "ts/member-now-public",
    ...import_chunk_PPNFFNQ5.mayBreakSource,
    reason: "A subclass that overrides the member as protected no longer compiles.",
    advice: "Keep it protected, and add a public member that calls it.",
    member: (pair) => lost(pair, "protected") && `${pair.what} is now public.`
  },
  {
    id: "ts/member-now-abstract",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Subclasses that inherited the member must now implement it.",
    advice: "Keep a default implementation.",
    member: (pair) => gained(pair, "abstract") && `${pair.what} is now abstract.`
  },
  {
    id: "ts/member-now-concrete",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "Subclasses can still implement the member.",
    advice: "Check that the default implementation works for subclasses that do not override it.",
    member: (pair) => lost(pair, "abstract") && `${pair.what} is no longer abstract.`
  },
  {
    id: "ts/method-form-changed",
    ...import_chunk_PPNFFNQ5.mayBreakSource,
    reason: "A subclass cannot override a property with a method or call it through `super`. A method loses `this` when it is passed as a callback.",
    advice: "Keep a method as a method, and a property as a property.",
    member(pair) {
      if (!pair.inClass || !(gained(pair, "method") || lost(pair, "method"))) return void 0;
      const isForSubclasses = lost(pair, "method") && (pair.old?.abstract ?? pair.old?.protected);
      const message = `${pair.what} is now a ${pair.new?.method ? "method" : "property"}.`;
      return isForSubclasses ? { message: `${message} Subclasses that implement it as a method no longer compile.`, severity: "breaking" } : message;
    }
  },
  {
    id: "ts/method-now-strict",
    ...import_chunk_PPNFFNQ5.mayBreakSource,
    reason: "An implementation of a method can declare narrower parameter types, but that of a function-typed property cannot.",
    advice: "Keep the method syntax in interfaces that consumers implement.",
    member: (pair) => !pair.inClass && pair.flow.in === yes && pair.old && lost(pair, "method") && hasWideParameter(pair.old) && {
      message: `${pair.what} is now a property. Implementations that declare narrower parameter types no longer compile.`,
      isUnlisted: true
    }
  },
  {
    id: "ts/enum-member-removed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    kind: "removed",
    reason: "Code that names the member no longer compiles.",
    advice: "Keep the enum member and mark it `@deprecated`.",
    enumMember: ({ new: newMember, what }) => !newMember && `${what} was removed.`
  },
  {
    id: "ts/enum-member-added",
    ...import_chunk_PPNFFNQ5.compatible,
    kind: "added",
    reason: "Enums are expected to grow. Only an exhaustive `switch` needs a new case.",
    advice: "Mention the member in the release notes, for consumers who handle every case.",
    enumMember: ({ old: oldMember, what }) => !oldMember && `${what} was added.`
  },
  {
    id: "ts/enum-value-changed",
    severity: "breaking",
    breaks: ["source", "behavior"],
    reason: "Stored values, and code that uses the number or string itself, now mean something else.",
    advice: "Give members explicit values, and add new ones at the end.",
    enumMember({ old: oldMember, new: newMember, what }) {
      const [oldValue, newValue] = [oldMember, newMember].map(
        (member) => member?.type.kind === "literal" ? member.type.text : "a computed value"
      );
      return oldMember && newMember && oldValue !== newValue && `${what} changed from ${oldValue} to ${newValue}.`;
    }
  },
  {
    id: "ts/base-removed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "The inherited members are no longer available, and an `instanceof` check for the old base is now false.",
    advice: "Keep extending the base, or declare its members.",
    base({ old: oldBase, members, isClass, isUnresolved, what }) {
      const severity = members.length > 0 ? void 0 : "review";
      return oldBase && (members.length > 0 || isClass || isUnresolved) && {
        message: `${what} no longer extends ${oldBase}${members.length > 0 ? `, and no longer has ${(0, import_chunk_WZGND2K7.andMore)(members.map(({ name }) => name))}` : ""}.`,
        severity
      };
    }
  },
  {
    id: "ts/base-added",
    ...import_chunk_PPNFFNQ5.compatible,
    harms: "in",
    reason: "The type gains members. This is breaking only if consumers must now supply them.",
    advice: "Check that all of the base's members are meant to be public.",
    adviceIfHarmful: "Make the base's members optional, or extend it in a new type.",
    base({ new: newBase, members, flow, isUnresolved, what }) {
      const harmed = Math.max(
        isUnresolved ? least(flow.in, maybe) : no,
        ...members.map((member) => mustSupply(member, flow))
      );
      return newBase && (members.length > 0 || isUnresolved) && {
        message: `${what} now extends ${newBase}.`,
        severity: gradeFor(harmed)
      };
    }
  }
];
var isRequired = (parameter) => parameter !== void 0 && !parameter.optional && !parameter.rest;
var signatureRules = [
  {
    id: "ts/signature-removed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    kind: "removed",
    reason: "No remaining signature accepts the calls that this one accepted.",
    advice: "Keep it as a deprecated overload.",
    overload: ({ new: newSignature, isServed, isSplit, flow, what }) => !newSignature && !isSplit && isServed !== yes && {
      message: isServed === maybe ? `${what} was removed. Check that another overload accepts its calls.` : `${what} was removed.`,
      severity: gradeFor(least(isServed === maybe ? maybe : yes, flow.out === no ? maybe : yes))
    }
  },
  {
    id: "ts/signature-split",
    ...import_chunk_PPNFFNQ5.mayBreakSource,
    reason: "Overloads are tried one at a time, so an argument whose type spans several of them, or can be undefined, matches none.",
    advice: "Keep the old signature as the last overload.",
    overload: ({ isSplit, refused, what }) => isSplit && (refused ? { message: `${what} was split into several overloads, and none accepts ${refused}.`, severity: "breaking" } : `${what} was split into several overloads.`)
  },
  {
    id: "ts/overload-merged",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "Another signature accepts the same calls and returns the same results.",
    advice: "Check that the remaining signature documents the calls that it now accepts.",
    overload: ({ new: newSignature, isServed, what }) => !newSignature && isServed === yes && `${what} was replaced by another that accepts the same calls.`
  },
  {
    id: "ts/overload-added",
    ...import_chunk_PPNFFNQ5.compatible,
    kind: "added",
    harms: "in",
    reason: "Existing calls resolve as before. The change needs review if consumers implement the function.",
    advice: "Check that the implementation handles the new overload's arguments.",
    adviceIfHarmful: "Consumers implement this function. Add a new optional member instead of an overload.",
    overload({ old: oldSignature, shadows, flow, isServed, isFirst, what }) {
      const harmed = isServed === yes ? no : least(flow.in, isFirst ? yes : maybe);
      return !oldSignature && !shadows && { message: `${what} was added.`, severity: gradeFor(harmed) };
    }
  },
  {
    id: "ts/overload-shadows",
    ...import_chunk_PPNFFNQ5.mayBreakSource,
    reason: "A call uses the first overload that matches it, so some calls now get another result type.",
    advice: "Keep overloads in their order, and add new ones after those that they overlap.",
    overload({ old: oldSignature, shadows, captured, flow, what }) {
      if (!captured || flow.out !== yes)
        return shadows && `${what} ${oldSignature ? "moved" : "was added"} ahead of another that accepts some of the same calls.`;
      const message = `${what} moved ahead of ${captured} and now receives its calls. Code that uses their result no longer compiles.`;
      return { message, severity: "breaking" };
    }
  },
  {
    id: "ts/guard-removed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Code that relied on the call to narrow a type no longer compiles.",
    advice: "Keep the `is` or `asserts` clause.",
    signature({ old: oldSignature, new: newSignature, flow, what }) {
      const isKept = oldSignature?.guard?.parameter === newSignature?.guard?.parameter && oldSignature?.guard?.asserts === newSignature?.guard?.asserts;
      const isLost = oldSignature?.guard && (!isKept || oldSignature.guard.type && !newSignature?.guard?.type);
      return isLost && { message: `${what} no longer narrows the same value.`, severity: gradeFor(flow.out) };
    }
  },
  {
    id: "ts/guard-added",
    ...import_chunk_PPNFFNQ5.compatible,
    harms: "in",
    reason: "Callers get more type information. For a callback, the change is breaking because the callback must now be a type guard.",
    advice: "Check that the function returns true for exactly the values of the guarded type.",
    adviceIfHarmful: "Keep accepting callbacks that return a plain `boolean`, for example with an overload.",
    signature: (pair) => gained(pair, "guard") && { message: `${pair.what} now narrows a type.`, severity: gradeFor(pair.flow.in) }
  },
  {
    id: "ts/constructor-restricted",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Code that calls `new` on it no longer compiles.",
    advice: "Keep the constructor public and mark it `@deprecated`.",
    signature: (pair) => gained(pair, "protected") && `${pair.what} is now protected.` || gained(pair, "abstract") && { message: `${pair.what} is now abstract.`, severity: gradeFor(pair.flow.out) }
  },
  {
    id: "ts/constructor-opened",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "Subclasses compile as before, and other code can now construct the class.",
    advice: "Check that consumers are meant to call the constructor directly.",
    adviceIfHarmful: "Keep accepting abstract constructors.",
    signature: (pair) => lost(pair, "protected") && `${pair.what} is now public.` || lost(pair, "abstract") && { message: `${pair.what} is no longer abstract.`, severity: gradeFor(pair.flow.in) }
  },
  {
    id: "ts/parameter-removed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Calls that pass the argument, and callbacks that declare it, no longer compile.",
    advice: "Keep the parameter and ignore it, or keep the old signature as a deprecated overload.",
    changesParameterCount: true,
    parameter: ({ new: newParameter, what }) => !newParameter && `${what} was removed.`
  },
  {
    id: "ts/required-parameter-added",
    ...import_chunk_PPNFFNQ5.breaksSource,
    harms: "in",
    reason: "Existing calls do not pass the argument.",
    advice: "Make the parameter optional, or keep the old signature as an overload.",
    topic: "new parameter",
    changesParameterCount: true,
    parameter: ({ old: oldParameter, new: newParameter, flow, what }) => !oldParameter && isRequired(newParameter) && flow.out !== no && { message: `${what} was added, and is required.`, severity: gradeFor(flow.out) }
  },
  {
    id: "ts/parameter-added",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "Calls can omit the argument, and callbacks can ignore it.",
    advice: "Check that calls that omit the argument behave as they did before.",
    topic: "new parameter",
    changesParameterCount: true,
    parameter: ({ old: oldParameter, new: newParameter, flow, what }) => !oldParameter && (!isRequired(newParameter) || flow.out === no) && `${what} was added.`
  },
  {
    id: "ts/parameter-now-required",
    ...import_chunk_PPNFFNQ5.breaksSource,
    harms: "in",
    reason: "Calls that omit this argument no longer compile. For a callback, the change is compatible.",
    advice: "Keep the parameter optional, or keep the old signature as an overload.",
    parameter: ({ old: oldParameter, new: newParameter, flow, what }) => oldParameter && !isRequired(oldParameter) && isRequired(newParameter) && { message: `${what} is now required.`, severity: gradeFor(flow.out) }
  },
  {
    id: "ts/parameter-now-optional",
    ...import_chunk_PPNFFNQ5.compatible,
    harms: "out",
    reason: "Existing calls pass the argument. For a callback, the change is breaking because the callback must now handle `undefined`.",
    advice: "Check that the function works when the argument is omitted.",
    adviceIfHarmful: "Keep the parameter required, since consumers' callbacks rely on receiving it.",
    parameter: ({ old: oldParameter, new: newParameter, flow, what }) => isRequired(oldParameter) && newParameter && !isRequired(newParameter) && {
      message: `${what} is now optional.`,
      severity: gradeFor(newParameter.rest ? no : flow.in)
    }
  },
  {
    id: "ts/parameters-reordered",
    severity: "review",
    breaks: ["behavior"],
    reason: "Parameters of the same type changed places. Calls still compile, but their arguments may have another meaning.",
    advice: "Keep the order of the parameters. If you only corrected their names, acknowledge the change.",
    parameterOrder: ({ old, new: next, what }) => ({
      message: `${what} now takes (${next?.join(", ")}) instead of (${old?.join(", ")}). Existing calls compile, but may pass their arguments in the wrong order.`,
      isUnlisted: true
    })
  },
  {
    id: "ts/type-parameters-moved",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Type arguments are passed by position, so existing ones now go to other type parameters.",
    advice: "Add new type parameters at the end, with a default, and keep those that are no longer used.",
    typeParameterOrder: ({ old, new: next, what }) => `${what} now has the type parameters <${next?.join(", ")}> instead of <${old?.join(", ")}>. Code that passes the type arguments that moved no longer compiles.`
  },
  {
    id: "ts/type-parameter-removed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Code that passes the type argument no longer compiles.",
    advice: "Keep the type parameter, with a default.",
    changesParameterCount: true,
    typeParameter: ({ new: newTypeParameter, what }) => !newTypeParameter && `${what} was removed.`
  },
  {
    id: "ts/required-type-parameter-added",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Code that passes explicit type arguments now passes too few.",
    advice: "Give the type parameter a default.",
    topic: "new type parameter",
    changesParameterCount: true,
    typeParameter({ old: oldTypeParameter, new: newTypeParameter, isInferred, isSeldomWritten, what }) {
      if (oldTypeParameter || newTypeParameter?.default || isInferred) return void 0;
      const message = `${what} was added, and has no default.`;
      return isSeldomWritten ? {
        message: `${message} Only calls that write out their type arguments no longer compile.`,
        severity: "review"
      } : message;
    }
  },
  {
    id: "ts/type-parameter-added",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "The new type parameter has a default or is inferred, so existing code does not need to pass it.",
    advice: "Check that the default or inferred type argument gives existing code the types that it had.",
    topic: "new type parameter",
    changesParameterCount: true,
    typeParameter: ({ old: oldTypeParameter, new: newTypeParameter, isInferred, what }) => !oldTypeParameter && (newTypeParameter?.default !== void 0 || isInferred) && `${what} was added.`
  },
  {
    id: "ts/type-default-removed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Code that omits the type argument no longer compiles, or gets another type.",
    advice: "Keep the default.",
    typeParameter: (pair) => lost(pair, "default") && `${pair.what} no longer has a default.`
  },
  {
    id: "ts/type-default-added",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "Existing code passes the type argument, or has it inferred.",
    advice: "Choose the default with care. Changing it later can break consumers.",
    typeParameter: (pair) => gained(pair, "default") && `${pair.what} now has a default.`
  }
];
function harm({ flow, takesOld, fitsOld, any }) {
  const isUsed = flow.in !== no || flow.out !== no;
  return {
    suppliers: takesOld === no ? flow.in : no,
    receivers: fitsOld === no ? flow.out : no,
    isUnrelated: isUsed && any !== "went" && takesOld === no && fitsOld === no
  };
}
var typeRules = [
  {
    id: "ts/constant-value-changed",
    severity: "review",
    breaks: ["source", "behavior"],
    reason: "The value is part of a constant's type. Only code that depends on the exact value is affected.",
    advice: "If the value is expected to change, annotate the constant with `string` or `number`.",
    type: ({ isNewValue, change, what }) => isNewValue && `${what} ${change}.`
  },
  {
    id: "ts/type-changed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "Neither type is assignable to the other, so code that supplies or receives such values no longer compiles.",
    advice: "Accept both types as input, or add a new member or overload and keep the old one.",
    topic: "type",
    type(pair) {
      const { flow, what, change } = pair;
      return harm(pair).isUnrelated && { message: `${what} ${change}.`, harms: flow.in >= flow.out ? "in" : "out" };
    }
  },
  {
    id: "ts/input-narrowed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    harms: "in",
    reason: "Consumers supply values of this type, and some of those are no longer accepted.",
    advice: "Continue to accept the old values, with a union or an overload.",
    topic: "type",
    type: (pair) => harm(pair).suppliers !== no && {
      message: `${pair.what} ${pair.change}.`,
      severity: gradeFor(harm(pair).suppliers)
    }
  },
  {
    id: "ts/output-widened",
    ...import_chunk_PPNFFNQ5.breaksSource,
    harms: "out",
    reason: "Consumers receive values of this type, and their code does not handle the new ones.",
    advice: "Keep the old type, and provide the new values through a new member or overload.",
    topic: "type",
    type: (pair) => harm(pair).receivers !== no && {
      message: `${pair.what} ${pair.change}.`,
      severity: gradeFor(harm(pair).receivers)
    }
  },
  {
    id: "ts/type-instance-changed",
    ...import_chunk_PPNFFNQ5.breaksSource,
    reason: "For the type arguments that the message names, the new type does not fit where the old one did.",
    advice: "Keep the old result for those type arguments, or add a new type with the new behavior.",
    coversWholeStep: true,
    type: ({ counterexample, what }) => counterexample && `${what} changed. ${counterexample}`
  },
  {
    id: "ts/type-undecided",
    ...import_chunk_PPNFFNQ5.mayBreakSource,
    reason: "Whether the types are compatible depends on type arguments, or on types that could not be read in full.",
    advice: "Compile typical uses against both versions, or keep the old type.",
    coversWholeStep: true,
    type: ({ flow, takesOld, fitsOld, change, what }) => (flow.in !== no && takesOld === maybe || flow.out !== no && fitsOld === maybe) && `${what} ${change}.`
  },
  {
    id: "ts/type-too-complex",
    ...import_chunk_PPNFFNQ5.mayBreakSource,
    reason: "The symbol, or a type that it uses, changed, and the comparison reached its limit on the number of steps.",
    advice: "Review the change manually. Exported names for the parts of a large type make it faster to compare.",
    abandoned: ({ what }) => `${what} is too complex to compare in full.`
  },
  {
    id: "ts/result-type-not-exported",
    ...import_chunk_PPNFFNQ5.mayBreakSource,
    reason: "A consumer that emits declarations must be able to name the type of each value that it exports.",
    advice: "Export the type, or declare it with `type` instead of `interface`.",
    unnamedResult: ({ name, what }) => ({
      message: `${what} now uses ${name}, which is not exported. Libraries that export the result without a type annotation no longer compile.`,
      isUnlisted: true
    })
  },
  {
    id: "ts/output-now-any",
    ...import_chunk_PPNFFNQ5.mayBreakSource,
    reason: "Most code still compiles, but it is no longer type-checked. Callbacks that relied on the type now have implicit `any` parameters.",
    advice: "Add a type annotation. An unintended `any` is often the result of inference.",
    type: ({ flow, any, change, what }) => any === "came" && flow.out !== no && flow.in !== yes && `${what} ${change}.`
  },
  {
    id: "ts/input-widened",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "Consumers only supply values of this type, and every value that was accepted is still accepted.",
    advice: "Check that the implementation handles every value that is now accepted.",
    topic: "type",
    type: ({ flow, takesOld, fitsOld, any, change, what }) => takesOld === yes && (fitsOld !== yes || any !== void 0) && (flow.out === no || any === "came") && `${what} ${change}.`
  },
  {
    id: "ts/output-narrowed",
    ...import_chunk_PPNFFNQ5.compatible,
    reason: "Consumers only receive values of this type, and each of the new ones was possible before.",
    advice: "Check that the implementation can no longer produce the values that the type now excludes.",
    topic: "type",
    type: ({ takesOld, any, change, what }) => (takesOld !== yes || any !== void 0) && `${what} ${change}.`
  }
];
var rules = [...entryPointRules, ...exportRules, ...memberRules, ...signatureRules, ...typeRules];
var mostFromDependency = 2;
var mostInDeclaration = 50;
function mergeDrafts(drafts) {
  const reported = /* @__PURE__ */ new Map();
  for (const { target, ifStable, severity } of drafts.filter(({ target: target2 }) => !target2.follows)) {
    const told = (target.exports && ifStable) ?? severity;
    for (const ref of [target.refs.old ?? [], target.refs.new ?? []].flat())
      reported.set(ref, (0, import_chunk_NE4ZHWKH.mostSevere)([reported.get(ref) ?? told, told]));
  }
  const isOwnChange = ({ target, severity }) => target.hiddenSources?.some((ref) => !reported.has(ref)) === true || [...target.follows ?? []].map((ref) => reported.get(ref)).every((told) => !told || (0, import_chunk_NE4ZHWKH.isMoreSevere)(severity, told));
  const byOwnership = (0, import_chunk_ZK5EV5ZG.groupBy)(drafts, isOwnChange);
  const own = (byOwnership.get(true) ?? []).map((draft) => ({ draft, others: [] }));
  const edits = mergeCopies(mergeRepeats([editOf, aliasEditOf].reduce(mergeBy, own)));
  const merged = [...(0, import_chunk_ZK5EV5ZG.groupBy)(edits, (edit) => edit.draft.target.dependency ?? edit).values()].flatMap(
    (group) => group.length > (group.some(({ draft }) => draft.target.exports) ? mostFromDependency : 1) ? asOneEdit(group) : group
  );
  addFollowers(merged, byOwnership.get(false) ?? []);
  return merged;
}
function addFollowers(edits, followers) {
  const sources = edits.flatMap(
    (edit) => [edit.draft, ...edit.others].flatMap(({ target }) => target.follows ? [] : { edit, target })
  );
  const byRef = (0, import_chunk_ZK5EV5ZG.groupBy)(sources, ({ target }) => target.refs.old ?? target.refs.new);
  for (const follower of followers) {
    const { follows = [], member, steps } = follower.target;
    const candidates = [...follows].flatMap((ref) => byRef.get(ref) ?? []).filter(({ edit }) => !(0, import_chunk_NE4ZHWKH.isMoreSevere)(follower.severity, edit.draft.severity));
    const isSameMember = ({ target }) => target.member !== void 0 && (target.member === member || steps.some((it) => it.endsWith(` ${target.member}`)));
    const source2 = candidates.find(isSameMember) ?? candidates[0];
    if (source2) (source2.edit.followers ??= []).push(follower);
  }
}
function mergeBy(edits, keyOf2) {
  return [...(0, import_chunk_ZK5EV5ZG.groupBy)(edits, (edit) => keyOf2(edit.draft) ?? edit).values()].map(
    (group) => group.length > 1 ? asOneEdit(group) : group[0]
  );
}
function asOneEdit(group) {
  const drafts = group.map(({ draft: draft2 }) => draft2);
  const worst = drafts.reduce((left, right) => (0, import_chunk_NE4ZHWKH.isMoreSevere)(right.severity, left.severity) ? right : left);
  const distance = ({ target }) => (target.steps.length + (target.follows ? 100 : 0)) * 1e7 + (target.linesFromOwner ?? 0);
  const nearest = drafts.reduce((left, right) => distance(right) < distance(left) ? right : left);
  const who = nearest.severity === worst.severity ? nearest.who : worst.who;
  const draft = nearest.rule === worst.rule ? { ...nearest, severity: worst.severity, who } : worst;
  const all = group.flatMap((edit) => [edit.draft, ...edit.others]);
  return { draft, others: all.filter(({ target }) => target !== draft.target) };
}
function aliasEditOf({ rule, severity, target: { computedBy } }) {
  return computedBy && `${computedBy} ${rule.id} ${severity}`;
}
function mergeRepeats(edits) {
  const kindOf = ({ draft: { rule, severity, target } }) => JSON.stringify([rule.id, severity, target.scope, target.symbol, target.subject]);
  const groups = (0, import_chunk_ZK5EV5ZG.groupBy)(edits, kindOf);
  return edits.flatMap((edit) => {
    const group = groups.get(kindOf(edit)) ?? [];
    if (group.length <= mostInDeclaration) return edit;
    if (edit !== group[0]) return [];
    const { draft, others } = asOneEdit(group);
    const message = `${draft.message} The declaration has ${(0, import_chunk_WZGND2K7.plural)(group.length - 1, "more change")} of this kind.`;
    return { draft: { ...draft, message }, others };
  });
}
function mergeCopies(edits) {
  const wordingOf = ({ rule, severity, message, target }) => JSON.stringify([rule.id, severity, message, target.symbol, target.subject, target.steps]);
  const alike = (0, import_chunk_ZK5EV5ZG.groupBy)(edits, ({ draft }) => wordingOf(draft));
  return mergeBy(
    edits,
    (draft) => alike.get(wordingOf(draft))?.[1] ? wordingOf(draft) + JSON.stringify(draft.target.show()) : void 0
  );
}
function editOf({ rule, target: { origin, steps } }) {
  const below = steps.slice(origin?.depth).slice(0, rule.coversWholeStep ? 1 : void 0);
  return origin && [rule.topic ?? rule.id, origin.key, ...below].join("\n");
}
function mergeConditions(found, all) {
  const bySymbol = (0, import_chunk_ZK5EV5ZG.groupBy)(found, ({ finding }) => `${finding.rule} ${finding.id} ${finding.subject}`);
  const byEdit = (0, import_chunk_ZK5EV5ZG.groupBy)([...bySymbol.values()], ([{ draft, finding }]) => editOf(draft) ?? declarationEditOf(finding));
  return [...byEdit.values()].map((groups) => asOneFinding(groups.flat(), all));
}
function declarationEditOf({ rule, id, symbol, subject, location }) {
  return JSON.stringify([rule, location ?? id, symbol, subject]);
}
function asOneFinding(group, all) {
  const { finding, draft } = group.reduce((left, right) => speaksBetter(right.draft, left.draft) ? right : left);
  const under = (0, import_chunk_ZK5EV5ZG.unique)(group.flatMap((it) => it.draft.severity === draft.severity ? it.conditions : []));
  const limit = `This applies only under the ${under.length > 1 ? "conditions" : "condition"} ${(0, import_chunk_WZGND2K7.andMore)(under)}.`;
  const nameOf = ({ scope, symbol }) => `${scope}:${symbol}`;
  const places = (0, import_chunk_ZK5EV5ZG.groupBy)(
    group.flatMap(({ finding: { scope, symbol, alsoAffects = [] } }) => [{ scope, symbol }, ...alsoAffects]),
    nameOf
  );
  places.delete(nameOf(finding));
  return {
    ...finding,
    message: under.length < all.length ? `${finding.message} ${limit}` : finding.message,
    alsoAffects: places.size > 0 ? [...places.values()].map(([place]) => place) : void 0,
    oldLines: (0, import_chunk_ZK5EV5ZG.unique)(group.flatMap((it) => it.finding.oldLines)),
    newLines: (0, import_chunk_ZK5EV5ZG.unique)(group.flatMap((it) => it.finding.newLines))
  };
}
function speaksBetter(one, other) {
  return one.severity === other.severity ? one.target.steps.length < other.target.steps.length : (0, import_chunk_NE4ZHWKH.isMoreSevere)(one.severity, other.severity);
}
function step(context, label, flow = asWhole(context.flow)) {
  return {
    ...context,
    steps: [...context.steps, label],
    flow,
    isAssigned: false,
    isMethod: false,
    isIndex: false,
    classArguments: void 0,
    showSignatures: void 0
  };
}
function stepAgainst(context, label) {
  const { flow, users } = context;
  return { ...step(context, label, flip(flow)), users: users && { in: users.out, out: users.in } };
}
function declaredAt(context, name, oldPlace, newPlace) {
  const key = (oldPlace ?? newPlace) && `${name} ${JSON.stringify([oldPlace, newPlace])}`;
  const [owner, place] = newPlace ? [context.owners?.new, newPlace] : [context.owners?.old, oldPlace];
  const isBelow = owner && place?.path === owner.path && place.line >= owner.line;
  const linesFromOwner = context.linesFromOwner ?? (isBelow ? place.line - owner.line : 1e6);
  return {
    ...context,
    linesFromOwner,
    at: newPlace ?? oldPlace ?? context.at,
    origin: key ? { key, depth: context.steps.length } : context.origin
  };
}
var excuseFor = ({ unstable }) => `It is marked @${unstable}, so it has no compatibility guarantee.`;
var ruleSet = new import_chunk_PPNFFNQ5.RuleSet(rules);
function inComponentTerms(steps) {
  const start = steps.findIndex((label) => /^parameter (props|events|slots)$/.test(label));
  const [group, member, ...rest] = start < 0 ? [] : steps.slice(start);
  if (!group || !member || member.startsWith("index")) return steps;
  return [
    `the ${group.slice("parameter ".length, -1)} ${member.replace(/^\w+ /, "")}`,
    ...rest.filter((label) => label !== "parameter props")
  ];
}
function judge(name, pair, context) {
  const steps = context.exports?.old?.component ? inComponentTerms(context.steps) : context.steps;
  const path = steps.map((label) => label === "the elements" ? "the element type" : label);
  const words = path.length > 0 ? path.toReversed().join(" of ") : context.noun;
  const what = words.charAt(0).toUpperCase() + words.slice(1);
  return ruleSet.all(name, { ...pair, what }).map((match) => {
    const draft = { ...match, target: context };
    if (draft.severity === "compatible") return draft;
    if (!context.unstable) {
      const harmed = match.harms ?? match.rule.harms;
      const who = harmed && context.users?.[harmed];
      return who?.isUnusual === (draft.severity === "review") ? { ...draft, who: who.sentence } : draft;
    }
    return {
      ...(0, import_chunk_NBZY3SOO.downgradeExperimental)(draft, (message) => `${message} ${excuseFor(context)}`),
      ifStable: draft.severity
    };
  });
}
function findingOf(draft, lines, others = []) {
  const { rule, severity, target } = draft;
  const { scope, symbol, at, steps } = target;
  const shown = target.show();
  const nameOf = (other) => other.scope === scope || other.scope === other.symbol ? other.symbol : `${other.symbol} in ${other.scope}`;
  const places = (0, import_chunk_ZK5EV5ZG.groupBy)(others, (other) => nameOf(other.target));
  places.delete(symbol);
  const also = [...places.keys()];
  const alsoAffects = [...places.values()].map(([other]) => ({
    scope: other.target.scope,
    symbol: other.target.symbol
  }));
  const who = severity !== "compatible" && draft.who;
  const message = [draft.message, who, also.length > 0 && `This also applies to ${(0, import_chunk_WZGND2K7.andMore)(also)}.`].filter(Boolean).join(" ");
  const breaks = severity === "compatible" ? [] : rule.breaks.length > 0 ? rule.breaks : ["source"];
  const advice = severity === "compatible" ? void 0 : rule.adviceIfHarmful;
  return (0, import_chunk_NBZY3SOO.toFinding)(
    { ...draft, message, breaks, advice },
    {
      kind: steps.length === 0 && rule.kind || "changed",
      scope,
      symbol,
      id: `${scope}:${symbol}`,
      subject: [target.subject ?? [], ...steps].flat().join(", ") || void 0,
      alsoAffects: also.length > 0 ? alsoAffects : void 0,
      before: shown.old,
      after: shown.new,
      shown: differenceIn(target, shown),
      unlisted: lines.oldLines.length + lines.newLines.length === 0 ? true : void 0,
      location: at && { path: at.path, line: at.line },
      ...lines
    }
  );
}
var longestShown = 160;
function differenceIn({ difference: difference2 }, whole) {
  const isLong = Math.max(whole.old?.length ?? 0, whole.new?.length ?? 0) > longestShown;
  const isHidden = whole.old === whole.new || isLong && difference2?.isOfLongUnion;
  return difference2 && isHidden ? { before: difference2.old, after: difference2.new } : void 0;
}
function compareEntryPoints(oldApi, newApi) {
  const patterns = (api) => new Set(api.entryPoints.map(({ pattern }) => pattern));
  const [oldPatterns, newPatterns] = [patterns(oldApi), patterns(newApi)];
  const linesIn = ({ views }, scope) => {
    const lines2 = import_chunk_7LIIFBW3.ViewLines.of(views[0]);
    return lines2.ofExports(lines2.exports.inScope(scope));
  };
  const groups = (0, import_chunk_ZK5EV5ZG.groupBy)((0, import_chunk_ZK5EV5ZG.pairUp)(oldApi.entryPoints, newApi.entryPoints, [({ subpath }) => subpath]), (pair) => {
    const { pattern, subpath } = pair.old ?? pair.new;
    const isAlone = (!pair.old || !pair.new) && oldPatterns.has(pattern) && newPatterns.has(pattern);
    return JSON.stringify([isAlone ? subpath : pattern ?? subpath, pair.old?.conditions, pair.new?.conditions]);
  });
  const found = [...groups.values()].flatMap((group) => {
    const [{ old: oldEntry, new: newEntry }] = group;
    const { pattern, subpath } = oldEntry ?? newEntry;
    const scope = group.length > 1 ? pattern ?? subpath : subpath;
    const show = (entry) => entry && `"${scope}": ${entry.conditions.join(", ")}`;
    const linesOf = (side) => {
      const entries = group.flatMap((pair) => pair[side] ?? []);
      const inside = oldEntry && newEntry ? [] : entries.flatMap((entry) => linesIn(side === "old" ? oldApi : newApi, entry.subpath));
      return (0, import_chunk_ZK5EV5ZG.unique)([...entries.map(entryPointLine), ...inside.map(({ text: text2 }) => text2)]);
    };
    const context2 = contextAt(scope, { old: show(oldEntry), new: show(newEntry) }, (newEntry ?? oldEntry)?.at);
    const edit = oldEntry && newEntry ? `${oldEntry.conditions.join()} ${newEntry.conditions.join()}` : pattern ? fileOf(scope) : scope;
    return judge("entryPoint", { old: oldEntry, new: newEntry }, context2).map((draft) => ({
      draft,
      edit: `${draft.rule.id} ${edit}`,
      oldLines: linesOf("old"),
      newLines: linesOf("new")
    }));
  });
  const findings = [...(0, import_chunk_ZK5EV5ZG.groupBy)(found, ({ edit }) => edit).values()].map(
    (group) => findingOf(
      group[0].draft,
      { oldLines: group.flatMap((it) => it.oldLines), newLines: group.flatMap((it) => it.newLines) },
      group.slice(1).map(({ draft }) => draft)
    )
  );
  const state = ({ open: open2 }) => open2 ? "no exports map" : "an exports map";
  const context = {
    ...contextAt(".", { old: state(oldApi), new: state(newApi) }, newApi.entryPoints[0]?.at),
    symbol: "exports"
  };
  const lines = { oldLines: oldApi.open ? [openLine] : [], newLines: newApi.open ? [openLine] : [] };
  return [
    ...findings,
    ...judge("package", { old: oldApi, new: newApi }, context).map((draft) => findingOf(draft, lines))
  ];
}
function fileOf(subpath) {
  return subpath.replace(/\.[cm]?js$/, "").replace(/\/index$/, "");
}
function contextAt(scope, shown, at) {
  const noun = `the entry point "${scope}"`;
  return { scope, symbol: scope, refs: {}, noun, steps: [], flow: output, at, show: () => shown };
}
var stepsPerSymbol = 3e5;
var OverBudgetError = class extends Error {
};
var Budget = class {
  #left = Infinity;
  spend() {
    if (--this.#left < 0) throw new OverBudgetError();
  }
  /** Runs `work` with a budget of its own. Returns false if it did not finish. */
  allows(work) {
    const outer = this.#left;
    this.#left = stepsPerSymbol;
    try {
      work();
      return true;
    } catch (error) {
      if (error instanceof OverBudgetError) return false;
      throw error;
    } finally {
      this.#left = outer;
    }
  }
};
var newMark = "new ";
function asNewSide(view) {
  const text2 = JSON.stringify(view.declarations).replaceAll('"ref":"', `"ref":"${newMark}`);
  const declarations = Object.entries(JSON.parse(text2)).map(
    ([ref, declaration]) => [newMark + ref, declaration]
  );
  const mark = (0, import_chunk_ZK5EV5ZG.memoize)((ref) => ({ ref: newMark + ref }));
  const exports = view.exports.map((item) => ({
    ...item,
    type: item.type && mark(item.type.ref),
    value: item.value && mark(item.value.ref)
  }));
  return { ...view, exports, declarations: Object.fromEntries(declarations) };
}
var unmarked = (ref) => ref.startsWith(newMark) ? ref.slice(newMark.length) : ref;
var exportKey = ({ scope, name }) => `${scope} ${name}`;
var Pairing = class {
  constructor(old, newView) {
    this.old = old;
    const next = this.next = asNewSide(newView);
    this.table = new import_chunk_XJBYQKZY.Table(old, next);
    this.newExports = new import_chunk_7LIIFBW3.ExportIndex(next.exports);
    for (const oldExport of old.exports) {
      const newExport = this.newExports.get(oldExport);
      for (const meaning of ["type", "value"]) {
        const [left, right] = [oldExport[meaning]?.ref, newExport?.[meaning]?.ref];
        if (left && right) this.#link(left, right).#link(right, left);
      }
    }
    this.#linkRenamedClasses();
    const isEdited = (ref) => !(0, import_chunk_7LIIFBW3.isSameData)(old.declarations[ref], newView.declarations[ref]);
    this.#edited = new Set(Object.keys(old.declarations).filter(isEdited));
    this.#touched = this.#findTouched(newView);
  }
  old;
  table;
  /** The constraints of the variables that `fresh` made. */
  constraints = /* @__PURE__ */ new Map();
  #counterparts = /* @__PURE__ */ new Map();
  next;
  newExports;
  ids = new import_chunk_7LIIFBW3.TypeIds();
  budget = new Budget();
  #touched;
  /** The old declarations whose own text changed. */
  #edited;
  #variables = 0;
  /** The old declarations that were edited, and those that contain an edited one that has no public name. */
  #findTouched(newView) {
    const refs = Object.keys(this.old.declarations);
    const touched = new Set(this.#edited);
    const users = new Map(refs.map((ref) => [ref, []]));
    for (const ref of refs) for (const used of this.table.mentions(ref)) users.get(used)?.push(ref);
    const keepsName = (ref) => ref in newView.declarations && this.correspond(ref, newMark + ref);
    for (const ref of refs)
      if (!touched.has(ref) && !keepsName(ref) && !(this.isUnpaired(ref) && this.isUnpaired(newMark + ref)))
        touched.add(ref);
    for (const ref of touched) if (!keepsName(ref)) for (const user of users.get(ref) ?? []) touched.add(user);
    return touched;
  }
  /** For an old type such as `Fallback<Style>`: the edited generic alias that computes it. */
  editedAliasOf(type) {
    const written = type.kind === "computed" ? type.written : void 0;
    if (written?.kind !== "named" || !this.#edited.has(written.ref)) return void 0;
    return this.table.get(written.ref).body.kind === "operation" ? written.ref : void 0;
  }
  /** The edited, unexported declarations that an old type is written with. */
  editedSourcesOf(type) {
    if (type.kind === "computed") return this.editedSourcesOf(type.written);
    const isSource = type.kind === "named" && this.#edited.has(type.ref) && this.table.isHidden(type.ref);
    return [...isSource ? [type.ref] : [], ...(0, import_chunk_XJBYQKZY.childrenOf)(type).flatMap((child) => this.editedSourcesOf(child))];
  }
  /** They are one declaration, and nothing in it needs to be compared. */
  areUntouched(left, right) {
    const ref = unmarked(left);
    return left !== right && ref === unmarked(right) && !this.#touched.has(ref);
  }
  /** A class lives on under a new name where its old one is kept as an alias. */
  #linkRenamedClasses() {
    for (const [ref, counterparts] of [...this.#counterparts]) {
      if (ref.startsWith(newMark) || this.table.get(ref).form !== "class") continue;
      for (const { form, body } of [...counterparts].map((it) => this.table.get(it))) {
        const isRenamed = form === "alias" && body.kind === "named" && this.isUnpaired(body.ref);
        if (isRenamed && this.table.get(body.ref).form === "class") this.#link(ref, body.ref).#link(body.ref, ref);
      }
    }
  }
  /** An old enum whose name now stands for its plain values. */
  isDissolved(ref) {
    const isEnum = (it) => this.table.get(it).form === "enum";
    const successors = ref.startsWith(newMark) ? [] : [...this.#counterparts.get(ref) ?? []];
    return isEnum(ref) && successors.length > 0 && !successors.some(isEnum);
  }
  #link(from, to) {
    if (!this.#counterparts.get(from)?.add(to)) this.#counterparts.set(from, /* @__PURE__ */ new Set([to]));
    return this;
  }
  /** They have one public name, so whatever changed between them is reported there and not at their users. */
  correspond(left, right) {
    if (left === right || this.#counterparts.get(left)?.has(right)) return true;
    const [one, other] = [this.table.get(left), this.table.get(right)];
    return one.from !== void 0 && one.from === other.from && this.#sameName(left, right);
  }
  /** The package's own, and not exported on both sides. */
  isUnpaired(ref) {
    return this.table.get(ref).from === void 0 && !this.#counterparts.has(ref);
  }
  /** They are likely one unexported type before and after. */
  areNamesakes(left, right) {
    return this.#sameName(left, right) && this.isUnpaired(left) && this.isUnpaired(right) && left.startsWith(newMark) !== right.startsWith(newMark) && this.table.get(left).typeParameters.length === this.table.get(right).typeParameters.length;
  }
  #sameName(left, right) {
    const [one, other] = [this.table.get(left), this.table.get(right)];
    return one.name === other.name && (0, import_chunk_XJBYQKZY.isValueForm)(one.form) === (0, import_chunk_XJBYQKZY.isValueForm)(other.form);
  }
  /** Only its own values fit it, and it still has its name on the other side, so no other type takes its place. */
  isIrreplaceable({ ref }) {
    const { nominal, form, body, from } = this.table.get(ref);
    const isNominal = nominal ?? (form === "enum" || body.kind === "keyword" && body.name === "unique symbol");
    return isNominal && (this.#counterparts.has(ref) || from !== void 0);
  }
  /** What the type extends on either side, since a base may be made out of members that the type had all along. */
  ancestors(type) {
    const refs = [type.ref, ...this.#counterparts.get(type.ref) ?? []];
    return refs.flatMap((ref) => this.table.ancestors({ ...type, ref }));
  }
  /** A variable that neither side uses. */
  fresh(parameter) {
    return (0, import_chunk_XJBYQKZY.variable)({ ...parameter, id: --this.#variables });
  }
  /** Puts the same fresh variables in place of two lists of type parameters. The first list's constraints hold. */
  align(left, right) {
    const bindings = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
    const positions = positionsIn(right, left);
    left.forEach((parameter, index) => {
      const partner = right[positions[index] ?? index];
      const shared = this.fresh(parameter);
      bindings[0].set(parameter.id, shared);
      if (partner) bindings[1].set(partner.id, { ...shared, name: partner.name });
    });
    for (const { id, constraint } of left) {
      const shared = bindings[0].get(id);
      if (constraint && shared?.kind === "variable")
        this.constraints.set(shared.id, (0, import_chunk_XJBYQKZY.substitution)(bindings[0])(constraint));
    }
    return bindings;
  }
  alignSignatures(left, right) {
    if (left.typeParameters.length === 0) return [left, right];
    const [ours, theirs] = this.align(left.typeParameters, right.typeParameters);
    return [(0, import_chunk_XJBYQKZY.mapSignature)(left, (0, import_chunk_XJBYQKZY.substitution)(ours)), (0, import_chunk_XJBYQKZY.mapSignature)(right, (0, import_chunk_XJBYQKZY.substitution)(theirs))];
  }
};
function positionsIn(list, own) {
  const byName = own.map(({ name }) => list.findIndex((it) => it.name === name));
  const kept = byName.filter((position) => position >= 0);
  const isRearranged = list.length === own.length ? kept.length > 2 : kept.length > Math.min(list.length, own.length) / 2;
  return own.map((_, index) => {
    const position = byName[index] ?? -1;
    if (isRearranged && position >= 0) return position;
    return index < list.length && !(isRearranged && byName.includes(index)) ? index : -1;
  });
}
var ChangedLines = class {
  byRef;
  byIncluded = /* @__PURE__ */ new Map();
  #own;
  #other;
  constructor(own, other) {
    [this.#own, this.#other] = [import_chunk_7LIIFBW3.ViewLines.of(own), import_chunk_7LIIFBW3.ViewLines.of(other)];
    const declared2 = this.#changedIn(this.#own.declared);
    this.byRef = (0, import_chunk_ZK5EV5ZG.groupBy)(declared2, ({ ref }) => ref);
    for (const line of declared2) {
      for (const ref of line.includes) if (!this.byIncluded.get(ref)?.push(line)) this.byIncluded.set(ref, [line]);
    }
  }
  ofExport(item) {
    const own = item && this.#own.exports.get(item);
    return own ? this.#changedIn(this.#own.ofExports([own])) : [];
  }
  inside(namespace) {
    return this.#changedIn(this.#own.ofExports(this.#own.exports.inside(namespace)));
  }
  #changedIn(lines) {
    return lines.filter((line) => !this.#other.has(line));
  }
};
var Evidence = class {
  constructor(table, shown) {
    this.table = table;
    this.shown = shown;
    const [oldView, newView] = [shown.old.view, shown.new.view];
    this.#changed = { old: new ChangedLines(oldView, newView), new: new ChangedLines(newView, oldView) };
  }
  table;
  shown;
  #changed;
  /** The nearest changed lines: those of the member, or else of its declaration, or else of what that is built from. */
  linesFor(contexts) {
    const lines = contexts.flatMap((context) => {
      for (const find of [this.#atContext, this.#atDeclaration, this.#beneath]) {
        const found = ["old", "new"].flatMap((side) => find(context, side, this.#changed[side]));
        if (found.length > 0) return found;
      }
      return [];
    });
    const show = ({ listing, view }) => (0, import_chunk_ZK5EV5ZG.unique)((0, import_chunk_ZK5EV5ZG.unique)(lines).flatMap((line) => listing.show(view, line)));
    return { oldLines: show(this.shown.old), newLines: show(this.shown.new) };
  }
  #atContext = (context, side, changed) => {
    const item = context.exports?.[side];
    if (context.isWhole && item) {
      const isOneSided = !context.exports?.old || !context.exports.new;
      const own2 = changed.ofExport(item);
      if (isOneSided) return [...own2, ...item.namespace ? changed.inside(item) : []];
      return own2.filter(({ member }) => member === void 0 || member.endsWith("()"));
    }
    const ref = unmarked(context.refs[side] ?? "");
    const including = changed.byIncluded.get(ref) ?? [];
    const own = (changed.byRef.get(ref) ?? []).filter(({ member }) => member === context.member);
    const inherited = including.filter(({ member }) => member === context.member);
    return own.length > 0 ? own : inherited.length > 0 ? inherited : including;
  };
  #atDeclaration = (context, side, changed) => {
    const item = context.exports?.[side];
    return [...changed.byRef.get(unmarked(context.refs[side] ?? "")) ?? [], ...changed.ofExport(item)];
  };
  #beneath = (context, side, changed) => {
    const refs = [...this.table.reach([context.refs[side] ?? []].flat())].map(unmarked);
    return refs.flatMap((ref) => [...changed.byRef.get(ref) ?? [], ...changed.byIncluded.get(ref) ?? []]);
  };
};
function refuserOfInterface(walk, oldRef, newRef, flow) {
  const { table, usage, subtyping } = walk;
  const [oldDeclaration, newDeclaration] = [table.get(oldRef), table.get(newRef)];
  if (oldDeclaration.form !== "alias" || newDeclaration.form !== "interface" || flow.out !== yes) return void 0;
  const content = table.resolve((0, import_chunk_XJBYQKZY.named)(oldRef, oldDeclaration.typeParameters.map(import_chunk_XJBYQKZY.variable)));
  const hasIndex = table.shapeOf((0, import_chunk_XJBYQKZY.named)(newRef))?.members.some(({ index }) => index);
  if (content.kind !== "object" || hasIndex) return void 0;
  const needsIndex2 = (type) => table.shapeOf(type)?.members.some(({ name, type: value }) => name === "[key: string]" && !(0, import_chunk_XJBYQKZY.isKeyword)(value, "any"));
  for (const [type, name] of usage.parameters()) {
    const takers = table.variants(type).filter((it) => needsIndex2(it) && subtyping.fits(content, it, true) === yes);
    if (takers.length > 0 && subtyping.fits((0, import_chunk_XJBYQKZY.named)(newRef), type, true) === no) return name;
  }
  return void 0;
}
function compareResultNames(walk, oldShape, newShape, outer) {
  if (walk.isOpen || outer.flow.out !== yes) return;
  const { table } = walk;
  const compare = (oldCalls, newCalls, context) => {
    const unnamed = (calls) => calls.flatMap(({ returns }) => unnamedIn(table, returns));
    const [ref] = unnamed(newCalls);
    const wasExported = (name) => walk.pairing.old.exports.some((item) => item.name === name);
    if (!ref || oldCalls.length === 0 || unnamed(oldCalls).length > 0 || wasExported(table.get(ref).name)) return;
    const origin = { key: ref, depth: 1 };
    walk.judge("unnamedResult", { name: table.get(ref).name }, { ...step(context, "the result"), origin });
  };
  compare(oldShape.calls, newShape.calls, outer);
  const oldMembers = new Map(oldShape.members.map((member) => [member.name, member]));
  for (const { name, type, via, at, unstable } of newShape.members) {
    const oldType = oldMembers.get(name)?.type;
    if (via || unstable || type.kind !== "object" || oldType?.kind !== "object") continue;
    compare(oldType.calls, type.calls, { ...outer, symbol: (0, import_chunk_7LIIFBW3.memberPath)(outer.symbol, name), at: at ?? outer.at });
  }
}
function unnamedIn(table, type) {
  if (type.kind === "computed") return unnamedIn(table, type.resolved);
  const isUnnamed = type.kind === "named" && table.isHidden(type.ref) && /^(interface|class)$/.test(table.get(type.ref).form);
  return isUnnamed ? [type.ref] : (0, import_chunk_XJBYQKZY.childrenOf)(type).flatMap((child) => unnamedIn(table, child));
}
function noteNamesakes({ table, pairing, namesakes, strict }, oldType, newType, user) {
  const mentioned = (type) => type.kind === "computed" ? mentioned(type.resolved) : [...type.kind === "named" ? [type.ref] : [], ...(0, import_chunk_XJBYQKZY.childrenOf)(type).flatMap(mentioned)];
  const [ours, theirs] = [new Set(mentioned(oldType)), new Set(mentioned(newType))];
  const partnersOf = (ref, others) => [...others].filter((other) => pairing.areNamesakes(ref, other));
  for (const [refs, others] of [
    [ours, theirs],
    [theirs, ours]
  ]) {
    for (const ref of refs) {
      const { body, bases } = table.get(ref);
      if (pairing.isUnpaired(ref) && partnersOf(ref, others).length === 0)
        for (const inner of [body, ...bases].flatMap(mentioned)) refs.add(inner);
    }
  }
  for (const ref of ours) {
    const partners = partnersOf(ref, theirs);
    const open2 = (it) => (0, import_chunk_XJBYQKZY.named)(it, table.get(ref).typeParameters.map(import_chunk_XJBYQKZY.variable));
    const partner = partners.find((it) => it.endsWith(ref)) ?? partners[0];
    if (!partner || partners.some((it) => strict.same(open2(ref), open2(it)))) continue;
    const key = `${ref}
${partner}
${user.unstable === void 0}`;
    if (!namesakes.has(key)) namesakes.set(key, { old: ref, new: partner, user });
  }
}
var mostCalls = 24;
var mostGuesses = 3;
var OverloadMatcher = class {
  constructor(walk, old, next) {
    this.walk = walk;
    this.old = old;
    this.next = next;
    this.#free = new Set(next);
    if (old.length === 1 && next.length === 1) {
      this.#pairBy(() => 1);
      return;
    }
    for (const equivalence of [walk.byName, walk.bySpelling])
      this.#pairBy(
        (oldSignature, newSignature) => Number(equivalence.sameSignatures(oldSignature, newSignature, false))
      );
    this.#pairBy(
      (oldSignature, newSignature) => this.#coverage(oldSignature).get(newSignature) === yes ? 1 + likeness(walk, oldSignature, newSignature) : 0
    );
    const open2 = old.filter((oldSignature) => !this.partners.has(oldSignature));
    const lost2 = open2.filter(
      (oldSignature) => this.fateOf(oldSignature).isServed !== yes && !this.fateOf(oldSignature).isSplit
    );
    const mayBe = (oldSignature, newSignature) => lost2.includes(oldSignature) && this.#coverage(oldSignature).get(newSignature) === this.fateOf(oldSignature).isServed;
    if (sameLayouts(open2, [...this.#free])) {
      const free = [...this.#free];
      this.#pairBy(
        (oldSignature, newSignature) => Number(
          mayBe(oldSignature, newSignature) && open2.indexOf(oldSignature) === free.indexOf(newSignature) && likeness(walk, oldSignature, newSignature) > 0.5
        )
      );
    }
    if (lost2.length > mostGuesses && lost2.length !== this.#free.size) return;
    const threshold = this.#free.size === 1 && lost2.length === 1 ? 0 : 0.5;
    this.#pairBy(
      (oldSignature, newSignature) => mayBe(oldSignature, newSignature) ? likeness(walk, oldSignature, newSignature) - threshold : 0
    );
  }
  walk;
  old;
  next;
  partners = /* @__PURE__ */ new Map();
  #free;
  #pairBy(scoreOf) {
    const open2 = this.old.filter((oldSignature) => !this.partners.has(oldSignature));
    const scored = open2.flatMap(
      (oldSignature) => [...this.#free].map((newSignature) => ({
        before: oldSignature,
        after: newSignature,
        score: scoreOf(oldSignature, newSignature)
      }))
    );
    for (const { before, after } of scored.filter(({ score }) => score > 0).sort((left, right) => right.score - left.score)) {
      if (!this.partners.has(before) && this.#free.delete(after)) this.partners.set(before, after);
    }
  }
  #coverage = (0, import_chunk_ZK5EV5ZG.memoize)(
    (oldSignature) => new Map(this.next.map((newSignature) => [newSignature, this.#covers(newSignature, oldSignature)]))
  );
  /** A call with more arguments than there are parameters does not compile, although such a function is assignable. */
  #covers(candidate, call) {
    const [taken, given] = [this.walk.table.parametersOf(candidate), this.walk.table.parametersOf(call)];
    const room = (parameters) => parameters.some(({ rest }) => rest) ? Infinity : parameters.length;
    const required = (parameters) => parameters.filter(({ optional, rest }) => !optional && !rest).length;
    return room(taken) >= room(given) && required(taken) <= required(given) ? this.walk.subtyping.serves(candidate, call, false) : no;
  }
  /** What became of the calls of an old signature. */
  fateOf = (0, import_chunk_ZK5EV5ZG.memoize)((oldSignature) => {
    const byOne = some([...this.#coverage(oldSignature).values()], (it) => it);
    const isServed = byOne !== yes && this.#isServedByLength(oldSignature) ? yes : byOne;
    const calls = isServed === yes || this.next.length < 2 || this.old.length > 2 * this.next.length ? [] : this.#callsOf(oldSignature);
    return { isServed, ...this.#splitOf(oldSignature, calls) };
  });
  /** Undefined unless the calls now go to several signatures. */
  #splitOf(oldSignature, calls) {
    const answersTo = (call2) => this.next.map((newSignature) => this.#covers(newSignature, call2));
    const answers = calls.map((call2) => answersTo({ ...call2, returns: (0, import_chunk_XJBYQKZY.keyword)("void"), guard: void 0 }));
    const likeliest = this.#likeliest(oldSignature);
    const countsDoubtful = !likeliest || layoutOf(likeliest) !== layoutOf(oldSignature);
    const takerOf = (row) => this.next[row.includes(yes) || !countsDoubtful ? row.indexOf(yes) : row.indexOf(maybe)];
    const takers = new Set(answers.map(takerOf).filter(Boolean));
    const isSplit = takers.size > 1 || takers.size === 1 && likeliest !== void 0 && !takers.has(likeliest);
    if (!isSplit) return void 0;
    const refused = calls.find((_call, index) => answers[index]?.every((it) => it === no));
    const lost2 = refused ?? calls.find((call2) => answersTo(call2).every((it) => it === no));
    const call = lost2 && this.walk.printer.signature(lost2, /* @__PURE__ */ new Map(), null);
    return {
      isServed: lost2 ? no : maybe,
      isSplit: true,
      refused: call && (refused ? call : `${call} and gives the old result`)
    };
  }
  /** Whether each number of arguments has an overload that takes all that the optional parameters took. */
  #isServedByLength(oldSignature) {
    const parameters = this.walk.table.parametersOf(oldSignature);
    const fewest = parameters.findIndex(({ optional }) => optional);
    if (fewest < 0 || this.next.length < 2) return false;
    const passed = parameters.map(
      (it) => it.optional ? { ...it, type: (0, import_chunk_XJBYQKZY.unionOf)([it.type, import_chunk_XJBYQKZY.undefinedType]), optional: void 0 } : it
    );
    return [...passed.map((_, length) => passed.slice(0, length)).slice(fewest), passed].map((list) => ({ ...oldSignature, parameters: list })).every((call) => this.next.some((newSignature) => this.#covers(newSignature, call) === yes));
  }
  #likeliest(oldSignature) {
    const scored = [...this.#free].map((newSignature) => ({
      after: newSignature,
      score: likeness(this.walk, oldSignature, newSignature)
    }));
    return scored.sort((left, right) => right.score - left.score)[0]?.after;
  }
  /** The signature once for each number of arguments, and for each member of a union. */
  #callsOf(signature) {
    const { table } = this.walk;
    const complete = [];
    let partial = [[]];
    for (const parameter of table.parametersOf(signature)) {
      if (parameter.optional) complete.push(...partial);
      const variants = table.variants(parameter.type);
      const types = parameter.rest || variants.length * partial.length > mostCalls || variants.length === 1 ? [parameter.type] : variants;
      partial = partial.flatMap((list) => types.map((type) => [...list, { ...parameter, type, optional: void 0 }]));
    }
    return [...complete, ...partial].map((parameters) => ({ ...signature, parameters }));
  }
};
function likeness({ table, byName, pairing }, first, second) {
  const [oldSignature, newSignature] = pairing.alignSignatures(first, second);
  const [ours, theirs] = [table.parametersOf(oldSignature), table.parametersOf(newSignature)];
  const byParameters = ours.map((parameter, index) => {
    const partner = theirs[index];
    if (!partner) return 0;
    const isOtherCase = parameter.type.kind === "literal" && partner.type.kind === "literal";
    return byName.same(parameter.type, partner.type) ? 1 : isOtherCase ? -ours.length : byLook(parameter, partner);
  });
  const points = [
    ...byParameters,
    Number(ours.length === theirs.length),
    Number(byName.same(oldSignature.returns, newSignature.returns)) / 2
  ];
  return Math.max(points.reduce((sum, point) => sum + point) / (Math.max(ours.length, theirs.length) + 1.5), 0);
}
function sameLayouts(oldSignatures, newSignatures) {
  return oldSignatures.map(layoutOf).join() === newSignatures.map(layoutOf).join();
}
function layoutOf({ parameters }) {
  return parameters.map(({ optional, rest }) => rest ? "..." : optional ? "?" : "!").join("");
}
function byLook(oldParameter, newParameter) {
  if (oldParameter.name !== newParameter.name || oldParameter.rest !== newParameter.rest) return 0;
  return oldParameter.type.kind === "keyword" === (newParameter.type.kind === "keyword") ? 0.7 : 0.55;
}
function inferArguments(table, generic, known, bindings, fits) {
  const open2 = generic.typeParameters.filter(({ id }) => !bindings.has(id));
  if (open2.length === 0) return;
  const candidates = new Map(open2.map(({ id }) => [id, []]));
  const unify = (pattern, actual, depth) => {
    if (!actual || depth > 6) return;
    if (pattern.kind === "variable") return void candidates.get(pattern.id)?.push(actual);
    if (pattern.kind === "union") {
      const fixed = new Set(pattern.types.map((type) => JSON.stringify(type)));
      const rest = (0, import_chunk_XJBYQKZY.variantsOf)(actual).filter((type) => !fixed.has(JSON.stringify(type)));
      for (const part of pattern.types) if (rest.length > 0) unify(part, (0, import_chunk_XJBYQKZY.unionOf)(rest), depth + 1);
      return;
    }
    const isAlike = pattern.kind === "named" && actual.kind === "named" && table.get(pattern.ref).name === table.get(actual.ref).name;
    const asStructure = (type) => {
      const shape = table.shapeOf(type);
      return shape?.calls.length ? (0, import_chunk_XJBYQKZY.objectOf)(shape) : table.resolve(type);
    };
    const [left, right] = isAlike ? [pattern, actual] : [asStructure(pattern), asStructure(actual)];
    if (left.kind === "object" && right.kind === "object") {
      for (const { name, type } of left.members)
        unify(type, right.members.find((it) => it.name === name)?.type, depth + 1);
      return left.calls.forEach((call, index) => unifySignatures(call, right.calls[index], depth + 1));
    }
    const [ours, theirs] = [(0, import_chunk_XJBYQKZY.childrenOf)(left), (0, import_chunk_XJBYQKZY.childrenOf)(right)];
    if (left.kind === right.kind && ours.length === theirs.length)
      ours.forEach((child, index) => unify(child, theirs[index], depth + 1));
  };
  const unifySignatures = (pattern, actual, depth) => {
    const given = actual ? table.parametersOf(actual) : [];
    const taken = table.parametersOf(pattern);
    const fromEnd = (index) => Math.max(given.length - taken.length + index, 0);
    taken.forEach(({ type, rest }, index) => {
      const argument = given[taken.slice(0, index).some((it) => it.rest) ? fromEnd(index) : index];
      const isSpread = rest && !argument?.rest;
      if (!rest && argument?.rest) unify(type, table.argumentType(argument), depth);
      else if (isSpread && type.kind === "array") unify(type.element, argument?.type, depth);
      else
        unify(
          type,
          isSpread ? { kind: "tuple", elements: given.slice(index, fromEnd(index + 1)) } : argument?.type,
          depth
        );
    });
    unify(pattern.guard?.type ?? pattern.returns, actual?.guard?.type ?? actual?.returns, depth);
  };
  unifySignatures(generic, known, 0);
  const choose = ({ id, constraint, default: fallback }) => {
    const [candidate] = candidates.get(id) ?? [];
    const bound = constraint && (0, import_chunk_XJBYQKZY.substitution)(new Map([...bindings, [id, candidate ?? import_chunk_XJBYQKZY.unknown]]))(constraint);
    if (candidate) return !bound || fits(candidate, bound) ? candidate : bound;
    return fallback ? (0, import_chunk_XJBYQKZY.substitution)(bindings)(fallback) : bound ?? import_chunk_XJBYQKZY.unknown;
  };
  for (const parameter of open2) bindings.set(parameter.id, candidates.get(parameter.id)?.[0] ?? import_chunk_XJBYQKZY.unknown);
  for (const parameter of open2) bindings.set(parameter.id, choose(parameter));
}
function infersThroughMapping(table, { typeParameters, parameters }) {
  let isMapped = false;
  for (const { type } of typeParameters.length > 0 ? parameters : []) {
    (0, import_chunk_XJBYQKZY.visit)(type, (part) => {
      const resolved = table.resolve(part);
      isMapped ||= resolved.kind === "operation" && resolved.operator === "mapped";
    });
  }
  return isMapped;
}
function asOneRearrangement({ table, printer }, first, second, drafts, context) {
  const harmful = drafts.filter(({ severity, ifStable }) => (ifStable ?? severity) === "breaking");
  const lead2 = harmful.find(({ rule }) => rule.changesParameterCount) ?? harmful[0];
  if (!lead2 || drafts.length < 2) return drafts;
  const [oldParameters, newParameters] = [table.parametersOf(first), table.parametersOf(second)];
  const hasMoved = oldParameters.some(
    ({ name }, index) => name && newParameters[index]?.name !== name && newParameters.some((it) => it.name === name)
  );
  const isBundled = newParameters.length < oldParameters.length && newParameters.some(({ name }, index) => name !== oldParameters[index]?.name);
  const isRestGone = oldParameters.at(-1)?.rest === true && !newParameters.some(({ rest }) => rest);
  if (!hasMoved && !isBundled && !isRestGone) return drafts;
  const namesOf = (parameters) => parameters.map((it) => `${it.rest ? "..." : ""}${it.name || printer.type(it.type)}${it.optional ? "?" : ""}`).join(", ");
  const owner = context.steps.length > 0 ? ` of ${context.steps.toReversed().join(" of ")}` : "";
  const change = `The parameters${owner} changed from (${namesOf(oldParameters)}) to (${namesOf(newParameters)}).`;
  const message = lead2.ifStable ? `${change} ${excuseFor(context)}` : change;
  return [{ ...lead2, message, target: step(context, "the parameters") }];
}
function tradedNames(left, right) {
  for (const [index, { name }] of left.entries()) {
    if (!name || name === right[index]?.name) continue;
    const position = right.findIndex((it) => it.name === name);
    const isKept = left[position]?.name !== name && right.some((it) => it.name === left[position]?.name);
    if (position >= 0 && isKept) return [index, position];
  }
  return void 0;
}
var mostSearched = 40;
function textOf(type) {
  return type.kind === "literal" ? type.text : type.kind === "keyword" ? type.name : void 0;
}
var UnionIndex = class {
  constructor(table, members) {
    this.table = table;
    this.#texts = new Set(members.map(textOf));
    this.#compound = members.filter((type) => textOf(type) === void 0);
  }
  table;
  #texts;
  #compound;
  #groups;
  /** Whether the union has this literal or keyword. */
  has(type) {
    const text2 = textOf(type);
    return text2 !== void 0 && this.#texts.has(text2);
  }
  /** The members that are neither literals nor keywords. In a large union, only those with the same name or key. */
  candidatesFor(type) {
    if (this.#compound.length <= mostSearched) return this.#compound;
    const { byName, byKey } = this.#groups ??= {
      byName: (0, import_chunk_ZK5EV5ZG.groupBy)(this.#compound, (it) => this.#nameOf(it)),
      byKey: (0, import_chunk_ZK5EV5ZG.groupBy)(this.#compound, (it) => this.#keyOf(it))
    };
    const name = this.#nameOf(type);
    return (0, import_chunk_ZK5EV5ZG.unique)([...name !== void 0 && byName.get(name) || [], ...byKey.get(this.#keyOf(type)) ?? []]);
  }
  #nameOf(type) {
    if (type.kind !== "named") return void 0;
    const name = this.table.home(type.ref)?.name ?? this.table.get(type.ref).name;
    return [name, type.member, ...type.args.map(textOf)].join();
  }
  /** What equal types have in common, however they are written: their kind, property names and discriminants. */
  #keyOf(type) {
    const { table } = this;
    const valueOf2 = (part) => {
      const resolved2 = table.resolve(part);
      return resolved2.kind === "literal" ? resolved2.text : resolved2.kind === "named" ? resolved2.member : void 0;
    };
    const members = table.shapeOf(type)?.members.map(({ name, type: part }) => `${name}:${valueOf2(part) ?? ""}`);
    if (members) return members.sort().join();
    const resolved = table.resolve(type);
    if (resolved.kind === "tuple") return `[${resolved.elements.map((it) => valueOf2(it.type)).join()}]`;
    return resolved.kind === "operation" ? resolved.texts.join() : valueOf2(resolved) ?? resolved.kind;
  }
};
function haveOtherTags(left, right) {
  if (left.kind !== "object" || right.kind !== "object") return false;
  return left.members.some(({ name, type, optional }) => {
    const other = type.kind === "literal" && !optional && right.members.find((member) => member.name === name)?.type;
    return other && other.kind === "literal" && other.text !== textOf(type);
  });
}
var deepest = 50;
var literalSets = /* @__PURE__ */ new WeakMap();
function literalsOf(type) {
  if (!literalSets.has(type)) {
    const texts = (0, import_chunk_XJBYQKZY.variantsOf)(type).map((variant) => variant.kind === "literal" ? variant.text : void 0);
    literalSets.set(type, texts.every((text2) => text2 !== void 0) ? new Set(texts) : void 0);
  }
  return literalSets.get(type);
}
function haveSameMembers(equivalence, left, right) {
  const [ours, theirs] = [literalsOf(left), literalsOf(right)];
  if (ours && theirs) return ours.size === theirs.size && [...ours].every((text2) => theirs.has(text2));
  return difference(equivalence, left, right).every((only2) => only2.length === 0);
}
function difference(equivalence, left, right) {
  const { table } = equivalence;
  let [ours, theirs] = [[...(0, import_chunk_XJBYQKZY.variantsOf)(left)], [...(0, import_chunk_XJBYQKZY.variantsOf)(right)]];
  const matched = [[], []];
  for (let round = 0; round < deepest; round++) {
    const all = [
      [...ours, ...matched[0]],
      [...theirs, ...matched[1]]
    ];
    const lacking = [
      unmatched(equivalence, ours, all[0], all[1]),
      unmatched(equivalence, theirs, all[1], all[0])
    ];
    for (const type of ours) if (!lacking[0].has(type)) matched[0].push(type);
    for (const type of theirs) if (!lacking[1].has(type)) matched[1].push(type);
    const rest = [[...lacking[0]], [...lacking[1]]];
    if (!rest.flat().some((type) => open(table, type))) return rest;
    [ours, theirs] = [
      rest[0].flatMap((type) => open(table, type) ?? type),
      rest[1].flatMap((type) => open(table, type) ?? type)
    ];
  }
  return [ours, theirs];
}
function open(table, type) {
  if ((0, import_chunk_XJBYQKZY.isKeyword)(type, "boolean")) return [(0, import_chunk_XJBYQKZY.literal)("true"), (0, import_chunk_XJBYQKZY.literal)("false")];
  const unfolded = table.unfold(type);
  return unfolded && (table.resolve(unfolded).kind === "union" || !table.shapeOf(unfolded)) ? (0, import_chunk_XJBYQKZY.variantsOf)(unfolded) : void 0;
}
function unmatched(equivalence, types, own, others) {
  const { table } = equivalence;
  const ownTexts = new Set(own.map(textOf));
  const index = new UnionIndex(table, others);
  const isAbsorbed = (type) => (0, import_chunk_XJBYQKZY.isKeyword)(type, "never") || ownTexts.has((0, import_chunk_XJBYQKZY.primitiveOf)(type) ?? "any") && !(0, import_chunk_XJBYQKZY.isKeyword)(type, "any") || ownTexts.has("unknown") && !(0, import_chunk_XJBYQKZY.isKeyword)(type, "unknown", "any");
  const isUnion = (type) => table.resolve(type).kind === "union";
  const matches = (one, other) => {
    if (!isUnion(one) && !isUnion(other)) return equivalence.same(one, other);
    if (one.kind === "computed" && other.kind === "computed") return equivalence.same(one, other);
    const shared = equivalence.sharedName(one, other);
    return shared !== void 0 && equivalence.sameArguments(...shared);
  };
  const isMatched = (type) => {
    if (textOf(type) !== void 0) return index.has(type);
    const compound = index.candidatesFor(type);
    if (compound.length === 1 && compound.every((other) => equivalence.areIdentical(type, other))) return true;
    const likely = compound.find(
      (other) => type.kind === "named" && other.kind === "named" && equivalence.isOneName(type.ref, other.ref)
    );
    return likely !== void 0 && matches(type, likely) || compound.some((other) => matches(type, other));
  };
  return new Set(types.filter((type) => !isAbsorbed(type) && !isMatched(type)));
}
function includesUndefined(table, type) {
  return table.variants(type).some((variant) => (0, import_chunk_XJBYQKZY.isKeyword)(variant, "undefined"));
}
function withEqualUndefined(table, left, right) {
  if (includesUndefined(table, left) === includesUndefined(table, right)) return [left, right];
  return [(0, import_chunk_XJBYQKZY.unionOf)([left, import_chunk_XJBYQKZY.undefinedType]), (0, import_chunk_XJBYQKZY.unionOf)([right, import_chunk_XJBYQKZY.undefinedType])];
}
function compareSignatures(walk, first, second, outer) {
  if (walk.strict.sameSignatures(first, second)) return;
  walk.judge("tags", { old: first, new: second }, outer);
  const context = { ...outer, unstable: outer.unstable ?? first.unstable };
  const [ours, theirs] = walk.pairing.align(first.typeParameters, second.typeParameters);
  const oldSignature = (0, import_chunk_XJBYQKZY.mapSignature)(first, (0, import_chunk_XJBYQKZY.substitution)(ours));
  if (context.classArguments) {
    for (const [id, type] of context.classArguments) if (!theirs.has(id)) theirs.set(id, type);
  }
  const instantiate = (bindings) => {
    inferArguments(
      walk.table,
      second,
      oldSignature,
      bindings,
      (type, bound) => walk.subtyping.fits(type, bound, true) !== no
    );
    return (0, import_chunk_XJBYQKZY.mapSignature)(second, (0, import_chunk_XJBYQKZY.substitution)(bindings));
  };
  const isMatched = second.typeParameters.every(({ id }) => theirs.has(id));
  const positional = instantiate(theirs);
  const isReworked = !context.classArguments && first.typeParameters.length > 0 && !sameBounds(walk, oldSignature, positional);
  const inferred = isReworked ? instantiate(/* @__PURE__ */ new Map()) : positional;
  const fitness = (candidate) => walk.subtyping.serves({ ...candidate, typeParameters: [] }, { ...oldSignature, typeParameters: [] }, false);
  const isBetter = first.typeParameters.length !== second.typeParameters.length || isReworked && fitness(inferred) >= most(fitness(positional), maybe);
  const newSignature = isBetter ? inferred : positional;
  context.isInferred ||= !isMatched || newSignature !== positional;
  const { flow, isMethod } = context;
  const lenient = isMethod && flow.out === yes ? { ...flow, in: flow.in === yes ? maybe : no } : flow;
  const start = walk.drafts.length;
  compareParameters(walk, oldSignature, newSignature, { ...context, flow: lenient });
  walk.drafts.push(...asOneRearrangement(walk, oldSignature, newSignature, walk.drafts.splice(start), context));
  compareNames(walk, oldSignature, newSignature, context);
  compareReceivers(walk, oldSignature, newSignature, { ...context, users: void 0 });
  if (context.classArguments)
    return walk.judge(
      "signature",
      { old: { ...oldSignature, abstract: newSignature.abstract }, new: newSignature, flow },
      context
    );
  walk.judge("signature", { old: oldSignature, new: newSignature, flow }, context);
  compareTypeParameters(
    walk,
    oldSignature.typeParameters,
    positional.typeParameters,
    { ...context, flow: flip(flow), users: void 0 },
    () => flow,
    first.typeParameters.every((it) => capturesArgument(it, first)) ? "inferring call" : "call"
  );
  compareResults(walk, oldSignature, newSignature, context);
}
function compareParameters(walk, first, second, context) {
  const { table } = walk;
  const allOld = table.parametersOf(first);
  const allNew = table.spreadOver(table.parametersOf(second), allOld);
  const end = compareComputedRest(walk, allOld, allNew, context);
  const [oldParameters, newParameters] = [allOld.slice(0, end), allNew.slice(0, end)];
  const restOf = (list) => list.at(-1)?.rest ? list.at(-1) : void 0;
  for (let index = 0; index < Math.max(oldParameters.length, newParameters.length); index++) {
    const [oldParameter, newParameter] = [
      oldParameters[index] ?? restOf(oldParameters),
      newParameters[index] ?? restOf(newParameters)
    ];
    const name = (oldParameters[index] ?? newParameters[index])?.name || index + 1;
    const here = stepAgainst(context, `parameter ${name}`);
    walk.judge("parameter", { old: oldParameter, new: newParameter, flow: context.flow }, here);
    if (!oldParameter || !newParameter) continue;
    const types = [argumentOf(walk, oldParameter, newParameter), argumentOf(walk, newParameter, oldParameter)];
    if (oldParameter.rest && newParameter.rest) walk.compareTypes(oldParameter.type, newParameter.type, here);
    else if (oldParameter.optional ?? newParameter.optional)
      walk.compareTypes(...withEqualUndefined(table, ...types), here);
    else walk.compareTypes(...types, here);
  }
  const [rest, last] = [restOf(oldParameters), newParameters.length - 1];
  if (rest && !restOf(newParameters) && last >= oldParameters.length - 1) {
    walk.judge("parameter", { old: rest, flow: context.flow }, step(context, `the rest of parameter ${rest.name}`));
  } else if (!rest && restOf(newParameters) && last < oldParameters.length && oldParameters[last]?.optional) {
    walk.judge(
      "parameter",
      { new: restOf(newParameters), flow: context.flow },
      step(context, `the rest of parameter ${newParameters[last]?.name}`)
    );
  }
}
function compareComputedRest(walk, old, next, context) {
  const [start, last] = [next.length - 1, next.at(-1)];
  const list = last?.rest && walk.table.resolve(last.type);
  const isComputed2 = list?.kind === "operation" || list?.kind === "named" && !walk.table.shapeOf(list);
  if (!last || !isComputed2 || old.length <= start || old.some(({ rest }) => rest)) return void 0;
  const here = { ...stepAgainst(context, "the parameter list"), isInferred: context.flow.in !== no };
  walk.compareTypes({ kind: "tuple", elements: old.slice(start) }, last.type, here);
  return start;
}
function compareNames(walk, first, second, context) {
  const [oldParameters, newParameters] = [walk.table.parametersOf(first), walk.table.parametersOf(second)];
  const traded = tradedNames(oldParameters, newParameters);
  const isSilent = traded?.every((index) => walk.byName.same(oldParameters[index]?.type, newParameters[index]?.type));
  if (!isSilent || oldParameters.length !== newParameters.length) return;
  const [old, next] = [oldParameters, newParameters].map((list) => list.map(({ name }) => name));
  walk.judge("parameterOrder", { old, new: next }, context);
}
function argumentOf({ table }, parameter, other) {
  const type = table.argumentType(parameter);
  return parameter.optional ?? other.optional ? (0, import_chunk_XJBYQKZY.withoutUndefined)(type) : type;
}
function compareReceivers(walk, oldSignature, newSignature, context) {
  const typeOf = (signature) => signature.this && !(0, import_chunk_XJBYQKZY.isKeyword)(signature.this, "void") ? signature.this : import_chunk_XJBYQKZY.unknown;
  const flow = !oldSignature.this && context.isMethod ? through(flip(context.flow), { in: no, out: maybe }) : flip(context.flow);
  walk.compareTypes(typeOf(oldSignature), typeOf(newSignature), step(context, "the type of this", flow));
}
function compareResults(walk, oldSignature, newSignature, context) {
  if (oldSignature.guard?.type && newSignature.guard?.type) {
    const tested = oldSignature.guard.asserts ? void 0 : oldSignature.parameters[oldSignature.guard.parameter]?.type;
    const splitsUnion = tested && walk.table.variants(tested).length > 1;
    const flow2 = splitsUnion ? join(context.flow, through(context.flow, { in: maybe, out: no })) : context.flow;
    return walk.compareTypes(oldSignature.guard.type, newSignature.guard.type, step(context, "the guarded type", flow2));
  }
  const [wasVoid, isVoid] = [(0, import_chunk_XJBYQKZY.isKeyword)(oldSignature.returns, "void"), (0, import_chunk_XJBYQKZY.isKeyword)(newSignature.returns, "void")];
  const flow = { in: isVoid ? no : context.flow.in, out: wasVoid ? no : context.flow.out };
  walk.compareTypes(oldSignature.returns, newSignature.returns, step(context, "the result", flow));
}
function compareTypeParameters(walk, oldTypeParameters, newTypeParameters, context, defaults, use) {
  const positions = positionsIn(newTypeParameters, oldTypeParameters);
  const pairs = [
    ...oldTypeParameters.map((parameter, index) => [parameter, newTypeParameters[positions[index] ?? -1]]),
    ...newTypeParameters.filter((_, index) => !positions.includes(index)).map((parameter) => [void 0, parameter])
  ];
  const isInferred = use !== "type" && (oldTypeParameters.length === 0 || context.flow.in === no);
  const hasMoved = !isInferred && positions.some((position, index) => position >= 0 && position !== index);
  if (hasMoved) {
    const [old, next] = [oldTypeParameters, newTypeParameters].map((list) => list.map(({ name }) => name));
    const moved = pairs.flatMap(
      ([before, after]) => before && after ? [] : `${before ? "-" : "+"}${(before ?? after)?.name}`
    );
    walk.judge(
      "typeParameterOrder",
      { old, new: next },
      { ...context, origin: { key: moved.join() || `${old?.join()} ${next?.join()}`, depth: 0 } }
    );
  }
  for (const [index, [oldTypeParameter, newTypeParameter]] of pairs.entries()) {
    if (hasMoved && !(oldTypeParameter && newTypeParameter)) continue;
    const here = step(context, `type parameter ${(oldTypeParameter ?? newTypeParameter)?.name}`);
    walk.judge(
      "typeParameter",
      { old: oldTypeParameter, new: newTypeParameter, isInferred, isSeldomWritten: use === "inferring call" },
      here
    );
    if (!oldTypeParameter || !newTypeParameter) continue;
    walk.compareTypes(
      oldTypeParameter.constraint ?? import_chunk_XJBYQKZY.unknown,
      newTypeParameter.constraint ?? import_chunk_XJBYQKZY.unknown,
      step(here, "the constraint")
    );
    if (oldTypeParameter.default && newTypeParameter.default)
      walk.compareTypes(oldTypeParameter.default, newTypeParameter.default, step(here, "the default", defaults(index)));
  }
}
function sameBounds({ byName }, oldSignature, newSignature) {
  const [ours, theirs] = [oldSignature.typeParameters, newSignature.typeParameters];
  return positionsIn(theirs, ours).every(
    (position, index) => position >= 0 && byName.same(ours[index]?.constraint, theirs[position]?.constraint)
  );
}
function capturesArgument({ id, constraint }, { parameters }) {
  const captures2 = (type) => type.kind === "operation" && type.operator === "conditional" ? type.operands.slice(2).some(captures2) : type.kind === "variable" && type.id === id;
  return constraint !== void 0 && parameters.some(({ type, optional }) => !optional && captures2(type));
}
function compareOverloads(walk, oldSignatures, newSignatures, context) {
  const contextFor = (signatures) => overloadContext(context, oldSignatures, newSignatures, signatures);
  const matcher = new OverloadMatcher(walk, oldSignatures, newSignatures);
  const leftOver = [];
  const start = walk.drafts.length;
  for (const oldSignature of oldSignatures) {
    const newSignature = matcher.partners.get(oldSignature);
    if (newSignature) {
      compareSignatures(walk, oldSignature, newSignature, contextFor({ old: oldSignature, new: newSignature }));
    } else {
      noteNamesakes(walk, (0, import_chunk_XJBYQKZY.objectOf)({ calls: [oldSignature] }), (0, import_chunk_XJBYQKZY.objectOf)({ calls: newSignatures }), context);
      leftOver.push({ old: oldSignature, flow: context.flow, ...matcher.fateOf(oldSignature) });
    }
  }
  const origins = new Map([...matcher.partners].map(([oldSignature, newSignature]) => [newSignature, oldSignature]));
  newSignatures.forEach((newSignature, index) => {
    const oldSignature = origins.get(newSignature);
    const shadowed = newSignatures.slice(index + 1).filter((later) => {
      const rival = origins.get(later);
      const wasAhead = rival && (!oldSignature || oldSignatures.indexOf(rival) < oldSignatures.indexOf(oldSignature));
      return wasAhead && (0, import_chunk_7LIIFBW3.overlap)(walk.table, newSignature, later) && answersOtherwise(walk, newSignature, later, oldSignature !== void 0);
    });
    const shadows = shadowed.length > 0;
    if (oldSignature && !shadows) return;
    const captured = oldSignature && shadowed.find((later) => captures(walk, newSignature, later));
    const isServed = oldSignature || !context.flow.in ? yes : some(oldSignatures, (candidate) => walk.subtyping.serves(candidate, newSignature, true));
    leftOver.push({
      old: oldSignature,
      new: newSignature,
      flow: context.flow,
      isServed,
      shadows,
      captured: captured && walk.printer.signature(captured, /* @__PURE__ */ new Map()),
      isFirst: oldSignatures.length === 0
    });
  });
  const drafts = leftOver.flatMap(
    (pair) => judge("overload", pair, { ...contextFor(pair), unstable: context.unstable ?? pair.old?.unstable })
  );
  walk.drafts.push(...oneForEachResult([...walk.drafts.splice(start), ...drafts]));
}
function overloadContext(context, oldSignatures, newSignatures, signatures) {
  const { showSignatures } = context;
  const position = signatures.old ? `overload ${oldSignatures.indexOf(signatures.old) + 1}` : `new overload ${newSignatures.findIndex((it) => it === signatures.new) + 1}`;
  const shown = showSignatures ? { ...context, show: () => showSignatures(signatures) } : context;
  const subject = [context.subject ?? [], position].flat().join(", ");
  const named2 = oldSignatures.length > 1 || newSignatures.length > 1 ? { ...shown, subject, noun: "the overload" } : shown;
  return declaredAt(named2, "signature", signatures.old?.at, signatures.new?.at);
}
function oneForEachResult(drafts) {
  return [
    ...(0, import_chunk_ZK5EV5ZG.groupBy)(
      drafts,
      ({ rule, severity, message, target }) => `${rule.id} ${severity} ${target.symbol} ${message}`
    ).values()
  ].flatMap((group) => {
    const [first] = group;
    const others = group.length > 2 ? `${group.length - 1} more overloads` : "one more overload";
    const isRepeat = group.length > (first.target.steps.length > 0 ? 1 : 2) && new Set(group.map(({ target }) => target.subject)).size > 1;
    return isRepeat ? { ...first, message: `${first.message} This also applies to ${others}.` } : group;
  });
}
function answersOtherwise({ subtyping, table, pairing }, first, second, hasMoved) {
  const [theirs, ours] = pairing.alignSignatures(second, first);
  if (subtyping.fits(ours.returns, theirs.returns, false) === yes && !(theirs.guard && !ours.guard)) return false;
  if (hasMoved) return true;
  const [left, right] = [table.parametersOf(ours), table.parametersOf(theirs)];
  return left.every((parameter, index) => {
    const rival = right[index];
    if (!rival || parameter.optional) return true;
    const [one, other] = [table.argumentType(parameter), table.argumentType(rival)];
    return table.variants(one).some(
      (a) => table.variants(other).some((b) => subtyping.fits(a, b, true) !== 0 || subtyping.fits(b, a, true) !== 0)
    );
  });
}
function captures({ subtyping, table }, first, second) {
  const isSpecialized = ({ parameters }) => parameters.some(({ type }) => type.kind === "literal");
  const [taken, given] = [table.parametersOf(first), table.parametersOf(second)];
  if (isSpecialized(second) && !isSpecialized(first)) return false;
  if (taken.length < given.length && !taken.at(-1)?.rest) return false;
  const call = { ...second, returns: (0, import_chunk_XJBYQKZY.keyword)("void"), guard: void 0 };
  return subtyping.serves(first, call, false) === yes && subtyping.serves(first, second, false) === no;
}
var container = /^(Promise(Like)?|(Readonly|Weak)?(Map|Set|Array)|ArrayLike|WeakRef|\w*(Iterable|Iterator|Generator)\w*|Readable\w+|\w+\d+(Clamped)?Array|Buffer|Awaited|Readonly|Partial|Required|NonNullable|NoInfer|CustomEvent|MessageEvent)$/;
var source = /^(Observable|Subscribable|Readable|Signal|Readonly\w*Signal|ComputedRef|Accessor|AxiosResponse)$/;
var weakOutput = { in: no, out: maybe };
var Positions = class {
  constructor(table) {
    this.table = table;
  }
  table;
  #variances = /* @__PURE__ */ new Map();
  /** How a type parameter is used when its type is an output. */
  variance(ref, index) {
    const { name, from, shallow, typeParameters } = this.table.get(ref);
    if (from === "lib" && container.test(name)) return typeParameters[index]?.name === "TNext" ? input : output;
    if (from !== void 0 && shallow && index === 0 && source.test(name)) return output;
    if (from === "lib" && /^(Record|Pick|Omit|Exclude|Extract)$/.test(name))
      return index === Number(name === "Record") ? output : unsettled;
    if (!this.#variances.has(ref) && typeParameters.length > 0)
      this.#settleVariances([...this.table.reach([ref], (next) => !this.#variances.has(next))]);
    const variance = this.#variances.get(ref)?.[index] ?? unsettled;
    return shallow && sameFlow(variance, unused) ? unsettled : variance;
  }
  #settleVariances(refs) {
    const generic = refs.filter((ref) => this.table.get(ref).typeParameters.length > 0 && !this.#variances.has(ref));
    for (const ref of generic)
      this.#variances.set(
        ref,
        this.table.get(ref).typeParameters.map(() => unused)
      );
    for (let isGrowing = true; isGrowing; ) {
      isGrowing = false;
      for (const ref of generic) {
        const declaration = this.table.get(ref);
        const variances = this.#variances.get(ref) ?? [];
        this.inDeclaration(declaration, "", output, {
          type(type, flow) {
            const index = type.kind === "variable" ? declaration.typeParameters.findIndex(({ id }) => id === type.id) : -1;
            const known = variances[index];
            if (!known || sameFlow(known, join(known, flow))) return;
            variances[index] = join(known, flow);
            isGrowing = true;
          }
        });
      }
    }
  }
  inDeclaration({ body, bases }, path, flow, visitor) {
    for (const type of [body, ...bases]) this.inType(type, path, flow, visitor);
  }
  inType(type, path, flow, visitor) {
    this.#walk(type, flow, { visitor, path });
  }
  #walk(type, outer, at) {
    const walk = (part, partFlow) => this.#walk(part, partFlow, at);
    const flow = at.visitor.type(type, outer, at.site) ?? outer;
    if (type.kind === "named") {
      const isFilter = type.args.length > 0 && /^(Extract|Exclude)$/.test(this.table.get(type.ref).name);
      type.args.forEach((argument, index) => {
        const variance = this.variance(type.ref, index);
        walk(sameFlow(variance, unsettled) && !isFilter ? ownerOfKeys(argument) : argument, through(flow, variance));
      });
    } else if (type.kind === "object") {
      const whole = asWhole(flow);
      for (const member of type.members) this.#walkMember(member, whole, at);
      for (const signature of type.calls) this.#walkSignature(signature, whole, at);
      for (const signature of type.constructs) this.#walkSignature(signature, whole, { ...at, path: `new ${at.path}` });
    } else if (type.kind === "computed") {
      walk(type.resolved, flow);
      walk(type.written, through(flow, weakOutput));
    } else if (type.kind === "operation") {
      this.#walkOperation(type, asWhole(flow), at);
    } else {
      for (const child of (0, import_chunk_XJBYQKZY.childrenOf)(type))
        walk(child, type.kind === "union" || type.kind === "intersection" ? flow : asWhole(flow));
    }
  }
  #walkMember(member, whole, outer) {
    if (member.type.kind === "keyword" && !member.accepts) return;
    const path = outer.site ? outer.path : (0, import_chunk_7LIIFBW3.memberPath)(outer.path, member.name);
    const at = { ...outer, path, site: outer.site ?? { name: path, role: "property" } };
    const flow = member.abstract ? join(member.protected ? unused : whole, flip(whole)) : whole;
    this.#walk(member.type, at.visitor.member?.(member, flow) ?? flow, at);
    if (member.accepts) this.#walk(member.accepts, flip(whole), at);
  }
  #walkOperation({ operator, operands, binds, texts }, flow, at) {
    const doubtful = through(flow, unsettled);
    const leading = {
      index: [inPieces(flow), doubtful],
      keyof: [inPieces(through(flow, flip(weakOutput)))],
      mapped: [flow, doubtful],
      conditional: [doubtful, doubtful],
      infer: [doubtful],
      template: []
    }[operator];
    operands.forEach((operand, index) => this.#walk(operand, leading[index] ?? flow, at));
    for (const { constraint } of binds) {
      if (constraint) this.#walk(texts[1] === "?" ? constraint : ownerOfKeys(constraint), doubtful, at);
    }
  }
  #walkSignature(signature, flow, outer) {
    const { this: receiver, parameters, typeParameters, returns, guard } = signature;
    const isArgument = outer.site?.role === "parameter";
    const name = isArgument ? `a callback of ${outer.site?.name}` : `${outer.path}()`;
    outer.visitor.signature?.(signature, flow, name);
    const at = { ...outer, site: { name, role: "parameter" } };
    if (receiver && flow.out === no) this.#walk(receiver, flip(flow), at);
    for (const { type } of parameters) this.#walk(type, flip(flow), at);
    for (const { constraint } of typeParameters) if (constraint) this.#walk(constraint, flip(flow), at);
    this.#walk(guard?.type ?? returns, flow, {
      ...outer,
      site: { name, role: "result", isGuard: guard !== void 0 }
    });
  }
};
function ownerOfKeys(type) {
  return type.kind === "operation" && type.operator === "keyof" && type.operands[0] || type;
}
function isCallbackField(table, { type, method, readonly, optional, abstract }) {
  if (method || readonly || abstract) return false;
  const variants = (0, import_chunk_XJBYQKZY.variantsOf)(type);
  const values = variants.filter((variant) => !(0, import_chunk_XJBYQKZY.isKeyword)(variant, "null", "undefined"));
  const mayBeUnset = optional === true || values.length < variants.length;
  return mayBeUnset && values.length > 0 && values.every((value) => isFunction(table, value));
}
function isFunction(table, type) {
  const shape = table.shapeOf(type);
  return shape !== void 0 && shape.calls.length > 0 && shape.members.length === 0;
}
var typedArray = /\d(Clamped)?Array$/;
var iterators = ["IterableIterator", "Iterable", "Iterator"];
var asyncIterators = ["AsyncIterableIterator", "AsyncIterable", "AsyncIterator"];
var supertypes = {
  Array: ["Iterable", "ArrayLike"],
  Promise: ["PromiseLike"],
  Set: ["ReadonlySet", "Iterable"],
  ReadonlySet: ["Iterable"],
  Map: ["ReadonlyMap"],
  Generator: iterators,
  IterableIterator: iterators,
  ArrayIterator: iterators,
  SetIterator: iterators,
  MapIterator: iterators,
  AsyncGenerator: asyncIterators,
  AsyncIterableIterator: asyncIterators
};
function fitsStandardType(table, source2, target, fits) {
  const { name, from } = table.get(target.ref);
  if (from !== "lib") return void 0;
  if (name === "Object") return yes;
  const primitive = source2.kind === "keyword" ? source2.name : (0, import_chunk_XJBYQKZY.primitiveOf)(source2);
  if (primitive === name.toLowerCase()) return yes;
  if (/^(Callable|Newable)?Function$/.test(name)) {
    const shape = table.shapeOf(source2);
    return answer(shape !== void 0 && shape.calls.length + shape.constructs.length > 0);
  }
  const [sourceName = "", args = []] = asStandard(table, source2, primitive) ?? [];
  const listed = elementOf(sourceName, args);
  if (listed && name === "Iterable") return fits(listed, target.args[0] ?? listed);
  if (listed && typedArray.test(sourceName) && name === "ArrayLike") return fits(listed, target.args[0] ?? listed);
  if (name === "ArrayBufferView" && target.args.length === 0 && (typedArray.test(sourceName) || sourceName === "DataView"))
    return yes;
  if (Object.hasOwn(supertypes, sourceName) && supertypes[sourceName]?.includes(name)) {
    return every(target.args, (argument, index) => args[index] ? fits(args[index], argument) : yes);
  }
  return typedArray.test(name) && typedArray.test(sourceName) ? no : void 0;
}
function elementOf(name, args) {
  if (typedArray.test(name)) return (0, import_chunk_XJBYQKZY.keyword)(name.startsWith("Big") ? "bigint" : "number");
  return /^(Readonly)?Map$/.test(name) ? { kind: "tuple", elements: args.map((type) => ({ name: "", type })) } : void 0;
}
function asStandard(table, type, primitive) {
  if (primitive === "string") return ["Array", [(0, import_chunk_XJBYQKZY.keyword)("string")]];
  if (type.kind === "array") return ["Array", [type.element]];
  if (type.kind === "tuple") return ["Array", [(0, import_chunk_XJBYQKZY.unionOf)(type.elements.map((element) => table.argumentType(element)))]];
  if (type.kind !== "named") return void 0;
  const family = table.get(type.ref).from === "lib" ? [type] : table.ancestors(type);
  const standard = family.find(({ ref }) => table.get(ref).from === "lib");
  if (standard) return [table.get(standard.ref).name, standard.args];
  const list = table.shapeOf(type)?.bases.find(({ kind }) => kind === "array");
  return list && asStandard(table, list, void 0);
}
function matchesTemplate(table, text2, { texts, operands }) {
  if (!text2.startsWith('"')) return no;
  const holes = operands.map((operand) => table.resolve(operand));
  const escaped = texts.map(
    (part) => JSON.stringify(part).slice(1, -1).replace(/[^\w\s]/g, "\\$&")
  );
  const pattern = escaped.map(
    (part, index) => part + (holes[index] ? (0, import_chunk_XJBYQKZY.isKeyword)(holes[index], "number") ? "-?[\\d.]+" : ".*" : "")
  );
  if (!new RegExp(`^"${pattern.join("")}"$`).test(text2)) return no;
  return holes.every((hole) => (0, import_chunk_XJBYQKZY.isKeyword)(hole, "string", "number")) ? yes : maybe;
}
function isImplied({ name }, { calls, constructs }) {
  return calls.length + constructs.length > 0 && /^(prototype|name|length|apply|bind|call|toString)$/.test(name);
}
function withNodeTimer(table, oldType, newType) {
  const isStandard = (type, name) => type?.kind === "named" && table.get(type.ref).from === "lib" && name.test(table.get(type.ref).name);
  const isPortable = (type) => type.kind === "computed" && type.written.kind === "named" && isStandard(type.written, /^ReturnType$/) && isStandard(type.written.args[0], /^set(Timeout|Interval)$/);
  const variants = (0, import_chunk_XJBYQKZY.variantsOf)(newType);
  const timer = variants.some(isPortable) && (0, import_chunk_XJBYQKZY.variantsOf)(oldType).find((it) => isStandard(it, /^NodeJS\.Timeout$/));
  return timer ? (0, import_chunk_XJBYQKZY.unionOf)(variants.map((variant) => isPortable(variant) ? timer : variant)) : newType;
}
function isOpenPrimitive(table, type) {
  if (type.kind !== "intersection") return false;
  const others = type.types.filter((part) => !(0, import_chunk_XJBYQKZY.isKeyword)(part, "string", "number"));
  const isMarker = (part) => {
    const shape = table.shapeOf(part);
    if (!shape || shape.calls.length + shape.constructs.length > 0) return false;
    return shape.members.every(({ name, optional }) => optional && name.startsWith("_"));
  };
  return others.length === type.types.length - 1 && others.every(isMarker);
}
function nounFor(member) {
  return member?.index ? "index signature" : member?.method ? "method" : "property";
}
function stepsFrom(context) {
  return {
    inClass: false,
    member: ({ old: oldMember, new: newMember }, name) => step(context, `${nounFor(oldMember ?? newMember)} ${name}`),
    signatures: (key) => key === import_chunk_7LIIFBW3.callKey ? { ...context, isAssigned: false } : step(context, "the constructor")
  };
}
function compareShapes(walk, oldShape, newShape, context, parts = stepsFrom(context)) {
  for (const pair of walk.byName.sharedBases(oldShape, newShape)) compareArguments(walk, ...pair, context);
  const pairs = (0, import_chunk_ZK5EV5ZG.pairUp)(walk.byName.ownMembers(oldShape, newShape), walk.byName.ownMembers(newShape, oldShape), [
    ({ name }) => name
  ]);
  const removed = pairs.flatMap((pair) => pair.new ? [] : pair.old);
  const added = pairs.flatMap((pair) => pair.old ? [] : pair.new);
  const gone = compareBases(walk, oldShape, newShape, removed, "old", context);
  const come = compareBases(walk, newShape, oldShape, added, "new", context);
  const isOpen = newShape.bases.some((base) => !walk.table.shapeOf(base));
  const isIndexed = newShape.members.some(({ name }) => name === "[key: string]");
  const hadIndex = oldShape.members.some(({ index }) => index);
  const isNameless = !context.exports || context.steps.some((label) => label.startsWith("parameter "));
  for (const { old: oldMember, new: newMember } of pairs) {
    const member = oldMember ?? newMember;
    if (gone.has(member) || come.has(member)) continue;
    const members = { old: oldMember, new: newMember };
    const here = declaredAt(parts.member(members, member.name), member.name, oldMember?.at, newMember?.at);
    walk.judge("tags", members, here);
    const inner = { ...here, unstable: here.unstable ?? (oldMember ?? newMember).unstable };
    if (oldMember && newMember && ((0, import_chunk_XJBYQKZY.isKeyword)(oldMember.type, "unread") || (0, import_chunk_XJBYQKZY.isKeyword)(newMember.type, "unread")))
      continue;
    const isCovered = isOpen || isIndexed && !member.index;
    walk.judge(
      "member",
      {
        ...members,
        flow: !oldMember && isImplied(member, oldShape) ? { ...context.flow, in: no } : context.flow,
        inClass: parts.inClass,
        isNameless,
        isCovered,
        hadIndex,
        takesUndefined: explicitUndefined(walk, members)
      },
      oldMember ? inner : { ...inner, unstable: here.unstable }
    );
    if (!oldMember || !newMember) continue;
    const compare = () => compareMemberTypes(walk, oldMember, newMember, inner, parts.inClass);
    if (parts.areSymbols) walk.withinBudget(inner, compare);
    else compare();
  }
  for (const [key, list] of [
    [import_chunk_7LIIFBW3.callKey, "calls"],
    [import_chunk_7LIIFBW3.constructKey, "constructs"]
  ]) {
    if (oldShape[list].length + newShape[list].length > 0)
      compareOverloads(walk, oldShape[list], newShape[list], parts.signatures(key));
  }
}
function explicitUndefined({ table, byName }, { old: oldMember, new: newMember }) {
  if (!oldMember?.optional || !newMember?.optional) return {};
  const [old, next] = [oldMember, newMember].map(({ type }) => includesUndefined(table, type));
  return old === next || byName.same(oldMember.type, newMember.type) ? {} : { old, new: next };
}
function compareBases(walk, shape, other, unmatched2, side, context) {
  const { table, byName } = walk;
  const lineage = other.bases.flatMap((base) => [
    base,
    ...table.namesOf(base).flatMap((name) => table.ancestors(name))
  ]);
  const told = /* @__PURE__ */ new Set();
  for (const base of shape.bases) {
    const isKept = lineage.some(
      (it) => byName.sharedName(base, it) ?? (base.kind !== "named" && byName.same(base, it))
    );
    if (isKept) continue;
    const members = unmatched2.filter(({ via }) => via === base);
    const resolved = table.resolve(base);
    const isClass = resolved.kind === "named" && table.get(resolved.ref).form === "class" && !walk.pairing.isUnpaired(resolved.ref) && context.steps.length === 0;
    const name = walk.printer.type(base);
    const pair = { [side]: name, members, flow: context.flow, isClass, isUnresolved: !table.shapeOf(base) };
    walk.judge("base", pair, { ...context, subject: name });
    for (const member of members) told.add(member);
  }
  return told;
}
function compareMemberTypes(walk, oldMember, newMember, context, inClass) {
  const typeOf = ({ type, optional }) => optional ? (0, import_chunk_XJBYQKZY.withoutUndefined)(type) : type;
  const isMethod = oldMember.method === true;
  const isCallback = inClass && isCallbackField(walk.table, oldMember);
  const isField = inClass && !isCallback && !isMethod && !oldMember.readonly && !newMember.readonly;
  const hasSetter = oldMember.accepts ?? newMember.accepts;
  const own = asWhole(isMethod && !context.isEcho ? flowOfMethod(context.flow) : context.flow);
  const flow = oldMember.abstract ? bothWays : isCallback ? assignedCallback : own;
  const [oldType, newType] = oldMember.optional === newMember.optional ? [typeOf(oldMember), typeOf(newMember)] : [(0, import_chunk_XJBYQKZY.withoutUndefined)(oldMember.type), (0, import_chunk_XJBYQKZY.withoutUndefined)(newMember.type)];
  const types = oldMember.optional ?? newMember.optional ? withEqualUndefined(walk.table, oldType, newType) : [oldType, newType];
  walk.compareTypes(...types, {
    ...context,
    flow,
    isMethod,
    isIndex: oldMember.index,
    isAssigned: isField && !hasSetter
  });
  if (hasSetter && !oldMember.readonly && !newMember.readonly) {
    walk.compareTypes(
      oldMember.accepts ?? oldMember.type,
      newMember.accepts ?? newMember.type,
      stepAgainst(context, "the setter's parameter")
    );
  }
}
var assignedCallback = { in: yes, out: maybe };
function flowOfMethod(flow) {
  return flow.out === maybe && flow.in !== yes ? { ...flow, out: yes } : flow;
}
function compareArguments(walk, oldType, newType, context) {
  const { name, typeParameters } = walk.table.get(oldType.ref);
  const pairs = walk.byName.argumentPairs(oldType, newType);
  pairs.forEach(([before, after, index]) => {
    const label = pairs.length > 1 ? `the ${name}'s type argument ${typeParameters[index]?.name}` : `the ${name}'s type argument`;
    const variance = walk.usage.variance(oldType.ref, index);
    const isLoosened = context.flow.out === no && variance.out === yes && (0, import_chunk_XJBYQKZY.isKeyword)(before, "any") && (0, import_chunk_XJBYQKZY.isKeyword)(after, "unknown");
    const flow = through(context.flow, isLoosened ? { ...variance, in: least(variance.in, maybe) } : variance);
    const users = variance.in === no ? context.users : void 0;
    const constraint = typeParameters[index]?.constraint;
    const isBounded = constraint && (0, import_chunk_XJBYQKZY.isKeyword)(before, "any") && context.flow.out === no;
    if (!isBounded || !walk.byName.same(walk.table.instantiate(oldType)(constraint), after))
      walk.compareTypes(before, after, { ...step(context, label, flow), users });
  });
}
var Spread = class {
  constructor(table, positions, view, roles) {
    this.table = table;
    this.positions = positions;
    this.roles = roles;
    const echoed = [...roles?.echoes ?? []].map((ref) => table.get(ref).body);
    const members = echoed.flatMap((body) => body.kind === "object" ? body.members : []);
    this.#echoedMembers = new Set(members.filter(({ at }) => at).map(originOf));
    const values = view.exports.flatMap(({ value, type, scope }) => value ?? (scope === "global" && type ? type : []));
    const classes = view.exports.flatMap(({ type }) => type && table.get(type.ref).form === "class" ? type : []);
    const roots = new Set([...values, ...classes].map(({ ref }) => ref));
    this.#follow([...roots].map((ref) => ["", (0, import_chunk_XJBYQKZY.named)(ref)]));
    const settled = new Set(this.flows.keys());
    const idle = new Set(view.exports.flatMap(({ type }) => type && !settled.has(type.ref) ? type.ref : []));
    const methods = [...idle].flatMap((ref) => {
      const { body } = table.get(ref);
      const members2 = body.kind === "object" ? body.members.filter(({ method }) => method) : [];
      return members2.map(({ name, type }) => [`${this.nameOf(ref)}.${name}`, type]);
    });
    this.#follow(methods, settled);
  }
  table;
  positions;
  roles;
  flows = /* @__PURE__ */ new Map();
  /** The first function or property that made each type an input, and an output. */
  sites = /* @__PURE__ */ new Map();
  /** Each signature, with its last flow, its name, and the declaration that it is in. */
  signatures = /* @__PURE__ */ new Map();
  /** The types of the required properties of outputs, other than classes. */
  offered = /* @__PURE__ */ new Set();
  /** Where echoes declare their members, and the copies of those in computed types, which only hand them back. */
  #echoedMembers;
  #copies = /* @__PURE__ */ new Set();
  nameOf(ref) {
    const home = this.table.home(ref)?.name;
    return home && home !== "default" && home !== "export=" ? home : this.table.get(ref).name;
  }
  #follow(starts, settled) {
    const { table, positions } = this;
    const pending = /* @__PURE__ */ new Set();
    const visitorIn = (owner) => ({
      type: (type, flow, site) => {
        if (type.kind === "computed") {
          if (this.roles && flow.out !== no) this.#noteCopies(type.resolved);
          return this.#withoutEcho(type.written, flow);
        }
        if (type.kind !== "named" || settled?.has(type.ref)) return flow;
        if (this.#reach(type.ref, flow, site, owner)) pending.add(type.ref);
        return flow;
      },
      signature: (signature, flow, name) => this.signatures.set(signature, { flow, name, owner }),
      member: (member, flow) => {
        if (this.roles && flow.in === no && isPrivateByConvention(member)) return unused;
        if (flow.out !== no && this.#copies.has(member)) return { ...flow, out: no };
        if (owner && table.get(owner).form === "class")
          return flow.in === no && isCallbackField(table, member) ? this.roles ? input : bothWays : void 0;
        if (flow.out === yes && !member.optional && member.type.kind === "named") this.offered.add(member.type.ref);
        return void 0;
      }
    });
    for (const [path, type] of starts) positions.inType(type, path, output, visitorIn(""));
    for (const ref of pending) {
      pending.delete(ref);
      const [declaration, name, visitor] = [table.get(ref), this.nameOf(ref), visitorIn(ref)];
      const flow = this.flows.get(ref) ?? unused;
      const isOpen = this.roles && flow.out !== no && isOpenSet(table, ref);
      positions.inDeclaration(declaration, name, isOpen ? { ...flow, out: no } : flow, visitor);
      if (declaration.form !== "class") continue;
      for (const { constraint } of declaration.typeParameters)
        if (constraint) positions.inType(constraint, name, input, visitor);
    }
  }
  /** `Required<Options>` in a result hands the options back, as `Options` would. */
  #withoutEcho(written, flow) {
    const { roles } = this;
    if (!roles || flow.out === no) return flow;
    const source2 = sourceOf(written);
    const isEcho = source2?.kind === "named" && roles.echoes.has(source2.ref);
    return isEcho ? { ...flow, out: no } : flow;
  }
  #noteCopies(resolved) {
    if (resolved.kind === "intersection") resolved.types.forEach((part) => this.#noteCopies(part));
    for (const member of resolved.kind === "object" ? resolved.members : [])
      if (this.#echoedMembers.has(originOf(member))) this.#copies.add(member);
  }
  /** Consumers catch the library's errors, and seldom construct one from its results. */
  #makesError(site, owner) {
    const { table } = this;
    if (site?.role !== "parameter" || !site.name.startsWith("new ") || !owner) return false;
    const instance = table.shapeOf((0, import_chunk_XJBYQKZY.named)(owner))?.constructs[0]?.returns;
    const isError = ({ ref }) => table.get(ref).from === "lib" && table.get(ref).name === "Error";
    return instance?.kind === "named" && table.ancestors(instance).some(isError);
  }
  /** Consumers test a string with a guard such as `isLevel` in order to pass it in. */
  #validatesOption(ref, site) {
    if (!site?.isGuard || !this.roles?.shared.has(ref)) return false;
    return this.table.variants((0, import_chunk_XJBYQKZY.named)(ref)).every((variant) => this.table.resolve(variant).kind === "literal");
  }
  /** Returns true if the type is now used in a new way. */
  #reach(ref, met, site, owner) {
    const flow = {
      ...met,
      in: this.roles?.handles.has(ref) || this.roles?.shared.has(ref) && this.#makesError(site, owner) ? no : met.in,
      out: this.roles?.echoes.has(ref) || this.#validatesOption(ref, site) ? no : met.out
    };
    if (sameFlow(flow, unused)) return false;
    const sites = this.sites.get(ref) ?? {};
    this.sites.set(ref, sites);
    for (const way of ["in", "out"]) {
      const inherited = site?.role === "parameter" || site?.role === "result" ? site : this.sites.get(owner)?.[way];
      if (flow[way] === yes) sites[way] ??= inherited ?? site;
    }
    const known = this.flows.get(ref) ?? unused;
    const grown = this.table.get(ref).form === "class" ? output : join(known, flow);
    if (sameFlow(known, grown)) return false;
    this.flows.set(ref, grown);
    return true;
  }
};
function isOpenSet(table, ref) {
  const variants = table.get(ref).form === "alias" ? table.variants((0, import_chunk_XJBYQKZY.named)(ref)) : [];
  const others = variants.filter(({ kind }) => kind !== "literal");
  return others.length > 0 && others.every((variant) => isOpenPrimitive(table, variant));
}
var originOf = ({ name, at }) => `${name} ${at?.path} ${at?.line}`;
var isPrivateByConvention = ({ name, method, abstract }) => method && !abstract && name.startsWith("_");
function sourceOf(written) {
  const isLookup = written.kind === "operation" && written.operator === "index";
  const source2 = isLookup ? written.operands[0] : written.kind === "named" ? written.args[0] : void 0;
  return source2?.kind === "computed" ? sourceOf(source2.written) : source2;
}
var optionsName = /(Options?|Opts|Config(uration)?|Settings|Props|Attributes|Init|Params?|Parameters|Hooks)$/;
var brand = /^\[(?!key: |Symbol\.)/;
var mostRounds = 4;
function findRoles(table, positions, view, all) {
  const inputs = [...all.flows].flatMap(([ref, flow]) => flow.in === yes ? ref : []);
  const shared = inputs.filter((ref) => all.flows.get(ref)?.out === yes);
  const candidates = new Set(shared.filter((ref) => mayBeHandle(table, ref)));
  const handedBack = handedBackIn(table, all);
  const roles = {
    shared: new Set(shared),
    handles: /* @__PURE__ */ new Set(),
    echoes: new Set(inputs.filter((ref) => isWrittenByConsumers(table, ref) || handedBack.has(ref)))
  };
  for (let round = 1; ; round++) {
    const ordinary = new Spread(table, positions, view, roles);
    if (round === mostRounds) return { roles, ordinary };
    const { returned, passed } = madeByLibrary(table, ordinary);
    const handles = [...returned, ...passed].filter(
      (ref) => candidates.has(ref) && !roles.handles.has(ref) && (returned.has(ref) || !roles.echoes.has(ref))
    );
    const isLibraryFunction = (ref) => (passed.has(ref) || ordinary.offered.has(ref)) && isFunction(table, declared(table, ref));
    const results = [...roles.echoes].filter(
      (ref) => returned.has(ref) || isLibraryFunction(ref) || ordinary.flows.get(ref)?.in !== yes
    );
    if (handles.length + results.length === 0) return { roles, ordinary };
    for (const ref of handles) roles.handles.add(ref);
    for (const ref of results) roles.echoes.delete(ref);
  }
}
var declared = (table, ref) => (0, import_chunk_XJBYQKZY.named)(ref, table.get(ref).typeParameters.map(import_chunk_XJBYQKZY.variable));
function mayBeHandle(table, ref) {
  const members = table.shapeOf(declared(table, ref))?.members ?? [];
  return members.some(
    ({ name, optional, method, type }) => !optional && (method ?? (brand.test(name) || isFunction(table, type)))
  );
}
function isWrittenByConsumers(table, ref) {
  const type = declared(table, ref);
  const members = table.shapeOf(type)?.members;
  if (!members) return false;
  const isAllOptional = members.length > 0 && members.every(({ optional }) => optional);
  return isAllOptional || optionsName.test(table.get(ref).name) || isFunction(table, type);
}
function handedBackIn(table, { signatures }) {
  const membersOf = (ref) => table.shapeOf(declared(table, ref))?.members ?? [];
  const offeredBy = (0, import_chunk_ZK5EV5ZG.memoize)(
    (ref) => new Set(membersOf(ref).flatMap(({ type }) => type.kind === "named" ? type.ref : []))
  );
  const isOptions = (0, import_chunk_ZK5EV5ZG.memoize)(
    (ref) => membersOf(ref).some(({ optional }) => optional) && !mayBeHandle(table, ref)
  );
  const found = /* @__PURE__ */ new Set();
  for (const [{ parameters, returns }, { flow }] of signatures) {
    const given = flow.out === yes ? parameters.flatMap(({ type }) => valuesIn(table, type)).filter(isOptions) : [];
    const results = given.length > 0 ? valuesIn(table, returns) : [];
    for (const ref of given) if (results.some((result) => result !== ref && offeredBy(result).has(ref))) found.add(ref);
  }
  return found;
}
function madeByLibrary(table, { signatures }) {
  const made = { returned: /* @__PURE__ */ new Set(), passed: /* @__PURE__ */ new Set() };
  const givenTo = ({ parameters, typeParameters }) => [...parameters.map(({ type }) => type), ...typeParameters.flatMap(({ constraint }) => constraint ?? [])].flatMap(
    (type) => valuesIn(table, type)
  );
  for (const [signature, { flow, name, owner }] of signatures) {
    if (flow.in === yes && flow.out === no) {
      for (const ref of givenTo(signature)) if (ref !== owner) made.passed.add(ref);
    } else if (flow.out === yes && flow.in === no && !signature.guard) {
      const given = /* @__PURE__ */ new Set([owner, ...givenTo(signature)]);
      for (const ref of valuesIn(table, signature.returns))
        if (!given.has(ref) && !isAccessorFor(table, ref, name, signature)) made.returned.add(ref);
    }
  }
  return made;
}
function isAccessorFor(table, ref, name, { parameters, returns }) {
  const isGetter = parameters.length === 0 && /(^|\.)get[A-Z]\w*\(\)$/.test(name);
  return isGetter || returns.kind === "array" && isFunction(table, declared(table, ref));
}
function valuesIn(table, type, seen = /* @__PURE__ */ new Set()) {
  const inside = (parts) => parts.flatMap((part) => valuesIn(table, part, seen));
  if (type.kind === "union" || type.kind === "intersection") return inside(type.types);
  if (type.kind === "array") return inside([type.element]);
  if (type.kind === "computed") return inside([type.resolved, sourceOf(type.written) ?? type.resolved]);
  if (type.kind !== "named") return [];
  const { name, from, form, body } = table.get(type.ref);
  if (from === "lib") return container.test(name) ? inside(type.args) : [];
  if (seen.has(type.ref)) return [];
  seen.add(type.ref);
  return [type.ref, ...form === "alias" ? inside([table.unfold(type) ?? body]) : []];
}
var Usage = class {
  constructor(table, view) {
    this.table = table;
    this.view = view;
    this.#positions = new Positions(table);
  }
  table;
  view;
  #positions;
  #indexed;
  #spreads;
  get #uses() {
    if (this.#spreads) return this.#spreads;
    const all = new Spread(this.table, this.#positions, this.view);
    return this.#spreads = { all, ...findRoles(this.table, this.#positions, this.view, all) };
  }
  /** Undefined where nothing uses it. A use that only unusual code makes counts as `maybe`. */
  of(ref) {
    const { all, ordinary } = this.#uses;
    const [flow, usual] = [all.flows.get(ref), ordinary.flows.get(ref)];
    if (!flow || flow.in !== yes && flow.out !== yes) return flow;
    const weigh = (way) => flow[way] !== yes ? no : usual?.[way] === yes ? yes : maybe;
    return { ...flow, in: weigh("in"), out: weigh("out") };
  }
  /** How a type parameter is used when its type is an output. */
  variance(ref, index) {
    return this.#positions.variance(ref, index);
  }
  /** Consumers get its values from the library or from a constructor, and do not write them out. */
  isHandle(ref) {
    return this.table.get(ref).form === "class" || this.#uses.roles.handles.has(ref);
  }
  /** Consumers write its values, and the library only hands them back. */
  isEcho(ref) {
    return this.#uses.roles.echoes.has(ref);
  }
  /** Some declaration selects members from it, as from an event map. */
  isIndexed(ref) {
    if (!this.#indexed) {
      const indexed = this.#indexed = /* @__PURE__ */ new Set();
      for (const type of Object.values(this.view.declarations).flatMap(import_chunk_XJBYQKZY.typesIn)) {
        (0, import_chunk_XJBYQKZY.visit)(type, (part) => {
          const [object, key] = part.kind === "operation" && part.operator === "index" ? part.operands : [];
          if (object?.kind === "named" && key?.kind === "variable") indexed.add(object.ref);
        });
      }
    }
    return this.#indexed.has(ref);
  }
  /** A function that accepts values of the type. */
  acceptorOf(ref) {
    return this.#uses.all.sites.get(ref)?.in?.name;
  }
  /** The types of the parameters that consumers pass arguments for, each with the name of its function. */
  *parameters() {
    for (const [{ parameters, typeParameters }, { flow, name }] of this.#uses.ordinary.signatures) {
      if (flow.out !== yes) continue;
      for (const { type } of parameters) {
        const bound = type.kind === "variable" ? typeParameters.find(({ id }) => id === type.id)?.constraint : type;
        if (bound) yield [bound, name];
      }
    }
  }
  usersOf(ref) {
    const { all, ordinary } = this.#uses;
    if (this.table.get(ref).form === "class") return {};
    const describe = (way) => {
      const site = ordinary.sites.get(ref)?.[way];
      const anySite = site ?? all.sites.get(ref)?.[way];
      if (!anySite) return void 0;
      const code = `that ${useAt(anySite, way, all.nameOf(ref))} no longer compiles`;
      return { sentence: site ? `Code ${code}.` : `Only code ${code}, and such code is unusual.`, isUnusual: !site };
    };
    return { in: describe("in"), out: describe("out") };
  }
};
function useAt({ name, role }, way, type) {
  if (way === "out")
    return `relies on the ${type} that it ${role === "parameter" ? "receives in" : "gets from"} ${name}`;
  if (role === "result") return `returns its own ${type} from ${name}`;
  return `passes its own ${type} to ${name}`;
}
function flowOf(table, usage, ref) {
  const { form, typeParameters, body } = table.get(ref);
  if (form === "class" || !usage.of(ref) && namesResult(table, body)) return output;
  const inferred = usage.of(ref);
  if (inferred && inferred.in !== yes && isViewOfClass(table, body)) return output;
  const isObject = table.shapeOf((0, import_chunk_XJBYQKZY.named)(ref, typeParameters.map(import_chunk_XJBYQKZY.variable))) !== void 0;
  if (isObject && !usage.of(ref) && usage.isIndexed(ref)) return inPieces(unsettled);
  return usage.of(ref) ?? (isObject || table.isHidden(ref) ? unsettled : { in: yes, out: maybe });
}
function isViewOfClass(table, type) {
  if (type.kind === "intersection") return type.types.some((part) => isViewOfClass(table, part));
  const source2 = type.kind === "computed" ? sourceOf(type.written) : type;
  const isUtility2 = source2?.kind === "named" && /^(Omit|Pick|Readonly)$/.test(table.get(source2.ref).name);
  const owner = isUtility2 ? source2.args[0] : source2;
  const isLookup = type.kind === "computed" && type.written.kind === "operation";
  return !isLookup && owner?.kind === "named" && table.get(owner.ref).form === "class";
}
function namesResult(table, type) {
  const written = type?.kind === "computed" ? type.written : type;
  if (written?.kind !== "named") return false;
  const { name, from } = table.get(written.ref);
  return from === "lib" && (name === "ReturnType" || name === "Awaited" && namesResult(table, written.args[0]));
}
var nouns = {
  class: "the class",
  statics: "the class",
  interface: "the interface",
  alias: "the type",
  enum: "the enum",
  members: "the object",
  function: "the function",
  const: "the constant"
};
var nounOf = ({ form }) => nouns[form];
function summaryOf({ table, printer }, ref, name) {
  const writer = new import_chunk_7LIIFBW3.DeclarationWriter(table, printer, ref, name);
  const { calls = [], constructs = [] } = writer.shape ?? {};
  return writer.header() ?? [...writer.signatures(import_chunk_7LIIFBW3.callKey, calls), ...writer.signatures(import_chunk_7LIIFBW3.constructKey, constructs), name][0] ?? name;
}
function compareDeclarations(walk, oldRef, newRef, place) {
  const { table, pairing } = walk;
  if (pairing.areUntouched(oldRef, newRef)) return;
  const [oldDeclaration, newDeclaration] = [table.get(oldRef), table.get(newRef)];
  const context = {
    ...place,
    refs: { old: oldRef, new: newRef },
    noun: nounOf(oldDeclaration),
    steps: [],
    flow: flowOf(table, walk.usage, oldRef),
    users: (0, import_chunk_XJBYQKZY.isValueForm)(oldDeclaration.form) ? void 0 : walk.usage.usersOf(oldRef),
    unstable: place.unstable ?? oldDeclaration.unstable,
    at: newDeclaration.at ?? oldDeclaration.at,
    computedBy: pairing.editedAliasOf(oldDeclaration.body),
    dependency: oldDeclaration.from,
    owners: { old: oldDeclaration.at, new: newDeclaration.at },
    show: () => ({ old: summaryOf(walk, oldRef, place.symbol), new: summaryOf(walk, newRef, place.symbol) })
  };
  walk.withinBudget(context, () => compareContents(walk, oldRef, newRef, context));
}
function compareContents(walk, oldRef, newRef, context) {
  const { table, pairing } = walk;
  const [oldDeclaration, newDeclaration] = [table.get(oldRef), table.get(newRef)];
  const target = table.namesOf((0, import_chunk_XJBYQKZY.named)(newRef)).at(-1);
  const aliased = newDeclaration.form === "alias" && target ? table.get(target.ref) : newDeclaration;
  walk.judge(
    "declaration",
    {
      old: oldDeclaration,
      new: aliased.form === oldDeclaration.form && oldDeclaration.form !== "interface" ? aliased : newDeclaration,
      isExported: context.exports !== void 0,
      acceptor: oldDeclaration.form === "class" ? walk.usage.acceptorOf(oldRef) : void 0,
      refuser: refuserOfInterface(walk, oldRef, newRef, context.flow)
    },
    context
  );
  if (oldDeclaration.form === "enum" && aliased.form === "enum")
    return compareEnums(walk, oldDeclaration, aliased, context);
  if (oldDeclaration.form === "members" && newDeclaration.form === "members" && context.exports) return;
  const [ours, theirs] = pairing.align(oldDeclaration.typeParameters, newDeclaration.typeParameters);
  for (const { id, default: fallback, constraint } of newDeclaration.typeParameters) {
    if (!theirs.has(id)) theirs.set(id, (0, import_chunk_XJBYQKZY.substitution)(theirs)(fallback ?? constraint ?? import_chunk_XJBYQKZY.unknown));
  }
  const newArguments = newDeclaration.typeParameters.map(({ id }) => theirs.get(id) ?? import_chunk_XJBYQKZY.unknown);
  const [oldType, newType] = [(0, import_chunk_XJBYQKZY.named)(oldRef, [...ours.values()]), (0, import_chunk_XJBYQKZY.named)(newRef, newArguments)];
  if (context.exports ?? oldDeclaration.from) {
    const bounds = [
      (0, import_chunk_XJBYQKZY.mapTypeParameters)(oldDeclaration.typeParameters, (0, import_chunk_XJBYQKZY.substitution)(ours)),
      (0, import_chunk_XJBYQKZY.mapTypeParameters)(newDeclaration.typeParameters, (0, import_chunk_XJBYQKZY.substitution)(theirs))
    ];
    const whole = { ...context.flow, in: most(context.flow.in, maybe) };
    const defaults = (index) => {
      const variance = walk.usage.variance(oldRef, index);
      return variance.in === yes && variance.out === no ? through(whole, variance) : whole;
    };
    compareTypeParameters(walk, ...bounds, { ...context, flow: input, users: void 0 }, defaults, "type");
  }
  const [oldShape, newShape] = [table.shapeOf(oldType), table.shapeOf(newType)];
  if (oldShape && newShape && context.exports) compareResultNames(walk, oldShape, newShape, context);
  if (!oldShape || !newShape || !(0, import_chunk_7LIIFBW3.listedShape)(table, oldRef) && !(0, import_chunk_7LIIFBW3.listedShape)(table, newRef)) {
    const content = (type) => table.unfold(type) ?? table.get(type === oldType ? oldRef : newRef).body;
    const isNominal = (declaration) => declaration.form === "enum";
    return walk.compareTypes(
      isNominal(oldDeclaration) ? oldType : content(oldType),
      isNominal(newDeclaration) ? newType : content(newType),
      context
    );
  }
  const self = pairing.fresh(import_chunk_XJBYQKZY.thisType);
  if (!(0, import_chunk_XJBYQKZY.isValueForm)(oldDeclaration.form)) pairing.constraints.set(self.id, oldType);
  const withSelf = (shape) => (0, import_chunk_XJBYQKZY.mapShape)(shape, (0, import_chunk_XJBYQKZY.substitution)(/* @__PURE__ */ new Map([[import_chunk_XJBYQKZY.thisType.id, self]])));
  compareShapes(
    walk,
    withSelf(oldShape),
    withSelf(newShape),
    context,
    partsOf(walk, context, oldDeclaration, newDeclaration, newShape)
  );
}
function memberContext(walk, context, members, name, noun) {
  const write = (items, print) => {
    const text2 = (side) => {
      const [item, ref] = [items[side], context.refs[side]];
      return item && ref && print(new import_chunk_7LIIFBW3.DeclarationWriter(walk.table, walk.printer, ref, context.symbol), item, side);
    };
    return { old: text2("old") || void 0, new: text2("new") || void 0 };
  };
  const isStatic = context.refs.old !== void 0 && walk.table.get(context.refs.old).form === "statics";
  return {
    ...context,
    symbol: (0, import_chunk_7LIIFBW3.memberPath)(context.symbol, name),
    member: name,
    subject: isStatic ? "static" : void 0,
    noun: `the ${isStatic ? "static " : ""}${noun}`,
    show: () => write(members, (writer, member) => writer.member(member)[0] ?? ""),
    showSignatures: (signatures) => write(signatures, (writer, signature, side) => {
      const member = members[side];
      return member ? writer.overload(member, signature) : "";
    })
  };
}
function partsOf(walk, context, oldDeclaration, newDeclaration, shape) {
  const isClass = (declaration) => declaration.form === "class" || declaration.form === "statics";
  return {
    inClass: isClass(oldDeclaration) && isClass(newDeclaration),
    areSymbols: true,
    member: (members, name) => memberContext(walk, context, members, name, nounFor(members.old ?? members.new)),
    signatures(key) {
      const isConstructor = key === import_chunk_7LIIFBW3.constructKey && oldDeclaration.form === "statics" && newDeclaration.form === "statics";
      const defaults = (shape.constructs[0]?.typeParameters ?? []).flatMap(
        ({ id, default: fallback }) => fallback ? [[id, fallback]] : []
      );
      const write = (ref, signature) => ref && signature && new import_chunk_7LIIFBW3.DeclarationWriter(walk.table, walk.printer, ref, context.symbol).signature(key, signature);
      return {
        ...context,
        symbol: key === import_chunk_7LIIFBW3.callKey ? context.symbol : `${context.symbol}.constructor`,
        member: key,
        noun: key === import_chunk_7LIIFBW3.constructKey ? "the constructor" : oldDeclaration.form === "function" ? "the function" : "the call signature",
        classArguments: isConstructor ? new Map(defaults) : void 0,
        showSignatures: (signatures) => ({
          old: write(context.refs.old, signatures.old),
          new: write(context.refs.new, signatures.new)
        })
      };
    }
  };
}
function compareEnums(walk, oldDeclaration, newDeclaration, context) {
  const membersOf = ({ body }) => body.kind === "object" ? body.members : [];
  for (const { old: oldMember, new: newMember } of (0, import_chunk_ZK5EV5ZG.pairUp)(membersOf(oldDeclaration), membersOf(newDeclaration), [
    ({ name }) => name
  ])) {
    const members = { old: oldMember, new: newMember };
    const { name } = oldMember ?? newMember;
    const here = declaredAt(
      memberContext(walk, context, members, name, "enum member"),
      name,
      oldMember?.at,
      newMember?.at
    );
    walk.judge("tags", members, here);
    const shift = numberOf(newMember) - numberOf(oldMember);
    const origin = shift ? { key: `${context.refs.old} ${shift}`, depth: 0 } : here.origin;
    walk.judge("enumMember", members, { ...here, origin, unstable: here.unstable ?? oldMember?.unstable });
  }
}
function numberOf(member) {
  return member?.type.kind === "literal" ? Number(member.type.text) : NaN;
}
var longestQuote = 80;
var longestShown2 = 1e3;
var lead = 25;
function describeChange({ printer, table }, { oldType, newType, removed, added, isWhole }) {
  const print = (type) => printer.type(type);
  const [lost2, gained2] = [print((0, import_chunk_XJBYQKZY.unionOf)(removed)), print((0, import_chunk_XJBYQKZY.unionOf)(added))];
  const [before, after] = [print(oldType), print(newType)];
  const isLong = table.variants(oldType).length > 3 || before.length > longestQuote;
  if (!isWhole && (isLong || before === after) && lost2 !== gained2) {
    const [quoted2, shown] = [excerpts(lost2, gained2, longestQuote), excerpts(lost2, gained2, longestShown2)];
    const parts = [
      removed.length > 0 && `no longer includes ${quoted2.old}`,
      added.length > 0 && `now includes ${quoted2.new}`
    ];
    const among = (types, text2) => types.length > 0 ? `\u2026 | ${text2}` : "\u2026";
    return {
      change: parts.filter(Boolean).join(" and "),
      difference: { old: among(removed, shown.old), new: among(added, shown.new), isOfLongUnion: true }
    };
  }
  const [old, next] = before === after ? [print(table.resolve(oldType)), print(table.resolve(newType))] : [before, after];
  if (old === next) return { change: "changed" };
  const quoted = excerpts(old, next, longestQuote);
  return {
    change: `changed from ${quoted.old} to ${quoted.new}`,
    difference: { ...excerpts(old, next, longestShown2), isOfLongUnion: false }
  };
}
function excerpts(old, next, longest) {
  let common = 0;
  while (common < old.length && old[common] === next[common]) common++;
  const isCutOff = Math.max(old.length, next.length) > longest && common > longest - lead;
  const start = isCutOff ? old.lastIndexOf(" ", common - lead) + 1 || common - lead : 0;
  const cut = (text2) => {
    const rest = start > 0 ? `\u2026${text2.slice(Math.max(start, common - 2 * lead))}` : text2;
    return rest.length > longest ? `${rest.slice(0, longest - 1)}\u2026` : rest;
  };
  return { old: cut(old), new: cut(next) };
}
var Undecided = class extends Error {
};
var deepest2 = 12;
var builtInMember = /^(length|name|toString|valueOf|constructor|\[.*)$/;
var isInfer = (type) => type.kind === "operation" && type.operator === "infer";
var isHole = (type) => isInfer(type) || (0, import_chunk_XJBYQKZY.isKeyword)(type, "string");
var Matcher = class {
  constructor(table, open2) {
    this.table = table;
    this.open = open2;
  }
  table;
  open;
  matches(source2, target, inferred, depth = 0) {
    const matches = (one, other) => this.matches(one, other, inferred, depth + 1);
    if (depth > deepest2) throw new Undecided();
    if (target.kind === "operation")
      return isInfer(target) ? this.#infer(source2, target.operands[0], inferred) : this.#matchesTemplate(source2, target, matches);
    if ((0, import_chunk_XJBYQKZY.isKeyword)(target, "any", "unknown") || (0, import_chunk_XJBYQKZY.isKeyword)(source2, "never")) return true;
    if ((0, import_chunk_XJBYQKZY.isKeyword)(source2, "any")) return !(0, import_chunk_XJBYQKZY.isKeyword)(target, "never");
    if (source2.kind === "union") return source2.types.every((variant) => matches(variant, target));
    if ((0, import_chunk_XJBYQKZY.isKeyword)(source2, "boolean")) return ["true", "false"].every((text2) => matches((0, import_chunk_XJBYQKZY.literal)(text2), target));
    if (target.kind === "union") return target.types.some((variant) => matches(source2, variant));
    if (target.kind === "intersection") return target.types.every((part) => matches(source2, part));
    if (source2.kind === "operation" || this.#isNominal(source2) || this.#isNominal(target))
      return this.#matchesByName(source2, target, matches);
    if (target.kind === "literal") return source2.kind === "literal" && source2.text === target.text;
    const primitive = source2.kind === "keyword" ? source2.name : (0, import_chunk_XJBYQKZY.primitiveOf)(source2);
    if (target.kind === "keyword") {
      if (target.name === "object") return primitive === void 0 || primitive === "object";
      return primitive === target.name || target.name === "void" && primitive === "undefined";
    }
    if ((0, import_chunk_XJBYQKZY.isKeyword)(source2, "null", "undefined", "void", "unknown")) return false;
    if (target.kind === "array" || target.kind === "tuple") return this.#matchesList(source2, target, matches);
    return this.#matchesObject(source2, target, inferred, matches);
  }
  #infer(source2, variable2, inferred) {
    if (variable2?.kind !== "variable" || inferred.has(variable2.id)) throw new Undecided();
    inferred.set(variable2.id, source2);
    return true;
  }
  /** Each hole but the last takes the shortest text that it can, or one character if another hole follows at once. */
  #matchesTemplate(source2, { operands, texts }, matches) {
    if (source2.kind === "union" || source2.kind === "intersection" || (0, import_chunk_XJBYQKZY.isKeyword)(source2, "any", "never"))
      throw new Undecided();
    if (source2.kind === "operation" || this.#isNominal(source2)) throw new Undecided();
    if (source2.kind !== "literal" || (0, import_chunk_XJBYQKZY.primitiveOf)(source2) !== "string") return false;
    const [text2, first = "", last = ""] = [JSON.parse(source2.text), texts[0], texts.at(-1)];
    if (text2.length < first.length + last.length || !text2.startsWith(first) || !text2.endsWith(last)) return false;
    let rest = text2.slice(first.length, text2.length - last.length);
    return operands.every((hole, index) => {
      const separator = texts[index + 1] ?? "";
      const end = index === operands.length - 1 ? rest.length : separator ? rest.indexOf(separator) : rest ? 1 : -1;
      const part = rest.slice(0, end);
      rest = rest.slice(end + separator.length);
      return end >= 0 && matches((0, import_chunk_XJBYQKZY.literal)(JSON.stringify(part)), hole);
    });
  }
  /** Its members do not tell what fits it, or are not known. */
  #isNominal(type) {
    if (type.kind !== "named") return false;
    const { shallow, nominal, form } = this.table.get(type.ref);
    return shallow ?? nominal ?? (form === "enum" || !this.table.shapeOf(type));
  }
  #matchesByName(source2, target, matches) {
    const nameOf = (type) => type.kind === "named" ? this.table.get(type.ref).name : void 0;
    if (source2.kind === "named" && target.kind === "named" && nameOf(source2) === nameOf(target)) {
      const isAlike = target.args.every((it, index) => source2.args[index] && matches(source2.args[index], it));
      if (isAlike && source2.member === target.member) return true;
      throw new Undecided();
    }
    const [offered, wanted] = [this.table.shapeOf(source2), this.table.shapeOf(target)];
    if (nameOf(target) === "Function")
      return offered !== void 0 && offered.calls.length + offered.constructs.length > 0;
    if (offered && (target.kind === "keyword" || target.kind === "literal")) return (0, import_chunk_XJBYQKZY.isKeyword)(target, "object");
    const names = new Set(offered?.members.map(({ name }) => name));
    const required = wanted?.members.filter(({ name, optional }) => !optional && !builtInMember.test(name)) ?? [];
    const isOwnInterface = !offered && /^(String|Number|Boolean|Object|\w*Array\w*)$/.test(nameOf(target) ?? "");
    if (!isOwnInterface && source2.kind !== "operation" && required.some(({ name }) => !names.has(name))) return false;
    if (offered && (target.kind === "array" || target.kind === "tuple") && !names.has("concat")) return false;
    throw new Undecided();
  }
  #matchesList(source2, target, matches) {
    if (source2.kind === "intersection" || source2.kind === "named" && this.table.get(source2.ref).bases.length > 0)
      throw new Undecided();
    if (source2.kind !== "array" && source2.kind !== "tuple" || source2.readonly && !target.readonly) return false;
    if (target.kind === "array") {
      const elements = source2.kind === "array" ? [source2.element] : source2.elements.map((it) => this.table.argumentType(it));
      return matches((0, import_chunk_XJBYQKZY.unionOf)(elements), target.element);
    }
    const wanted = target.elements;
    const [spread, ...otherSpreads] = wanted.filter(({ rest }) => rest);
    if (otherSpreads.length > 0 || wanted.some(({ optional }) => optional)) throw new Undecided();
    if (source2.kind === "array") return wanted.length === 1 && spread !== void 0 && matches(source2, spread.type);
    const given = source2.elements;
    if (given.some(({ optional, rest }) => optional ?? rest)) throw new Undecided();
    const spreadLength = given.length - wanted.length + 1;
    if (spread ? spreadLength < 0 : given.length !== wanted.length) return false;
    const start = spread ? wanted.indexOf(spread) : given.length;
    const middle = { kind: "tuple", elements: given.slice(start, start + spreadLength) };
    const offered = given.map(({ type }) => type).toSpliced(start, spreadLength, middle);
    return wanted.every(({ type }, index) => offered[index] && matches(offered[index], type));
  }
  #matchesObject(source2, target, inferred, matches) {
    const [offered, wanted] = [this.table.shapeOf(source2), this.table.shapeOf(target)];
    if (!wanted) throw new Undecided();
    const partOf = (whole, part) => whole.kind === "object" ? part : this.open(part);
    const hasRequired = wanted.members.some(({ optional, index }) => !optional && !index);
    const isWeak = wanted.members.length > 0 && !hasRequired;
    if (isWeak && !(source2.kind === "object" && source2.calls.length === 0 && wanted.members.every(({ index }) => index))) {
      if (source2.kind === "keyword" && source2.name !== "object" && wanted.members.some(({ name }) => name === "[key: string]"))
        return false;
      throw new Undecided();
    }
    const byMembers = wanted.members.every(({ name, type, optional, index }) => {
      if (index && (source2.kind !== "object" || name !== "[key: string]")) throw new Undecided();
      const found = offered?.members.filter((it) => index ?? it.name === name) ?? [];
      if (found.length === 0 && !index && (!offered || offered.calls.length > 0) && (builtInMember.test(name) || name in String.prototype || name in Array.prototype))
        throw new Undecided();
      if (found.length === 0) return optional ?? index ?? false;
      const value = partOf(target, type);
      if (index) return matches((0, import_chunk_XJBYQKZY.unionOf)(found.map((it) => partOf(source2, it.type))), value);
      const allowed = optional && value.kind !== "operation" ? (0, import_chunk_XJBYQKZY.unionOf)([value, import_chunk_XJBYQKZY.undefinedType]) : value;
      return found.every((it) => (optional ?? !it.optional) && matches(partOf(source2, it.type), allowed));
    });
    return byMembers && ["calls", "constructs"].every(
      (key) => wanted[key].every((signature) => {
        const [only2, ...overloads] = offered?.[key] ?? [];
        if (only2 && (overloads.length > 0 || source2.kind !== "object" || target.kind !== "object"))
          throw new Undecided();
        return only2 !== void 0 && this.#matchesSignature(only2, signature, inferred, matches);
      })
    );
  }
  #matchesSignature(source2, target, inferred, matches) {
    const [taken, given] = [this.table.parametersOf(source2), this.table.parametersOf(target)];
    if (target.guard || target.this || taken.some(({ optional, rest }) => optional ?? rest)) throw new Undecided();
    const byParameters = taken.every(({ type }, index) => {
      const argument = given[index] ?? given.find(({ rest }) => rest);
      if (!argument) return false;
      if (argument.rest && argument.type.kind === "operation")
        return given[index] !== argument || this.#infer({ kind: "tuple", elements: taken.slice(index) }, argument.type.operands[0], inferred);
      const value = this.table.argumentType(argument);
      return value.kind === "operation" ? matches(type, value) : matches(value, type);
    });
    return byParameters && ((0, import_chunk_XJBYQKZY.isKeyword)(target.returns, "void") || matches(source2.returns, target.returns));
  }
};
var { flag, isKeyword: isKeyword2, keyword: keyword2, literal: literal2, objectOf: objectOf2, undefinedType: undefinedType2, unionOf: unionOf2 } = import_chunk_XJBYQKZY.types_exports;
var mostSteps = 2e3;
var deepest3 = 60;
var caseChanges = /* @__PURE__ */ new Map([
  ["Uppercase", (text2) => text2.toUpperCase()],
  ["Lowercase", (text2) => text2.toLowerCase()],
  ["Capitalize", (text2) => text2.charAt(0).toUpperCase() + text2.slice(1)],
  ["Uncapitalize", (text2) => text2.charAt(0).toLowerCase() + text2.slice(1)]
]);
var Evaluator = class {
  constructor(table) {
    this.table = table;
    this.#matcher = new Matcher(table, (type) => this.#open(type));
  }
  table;
  #matcher;
  #steps = 0;
  #depth = 0;
  /** Undefined if the result is not certain. */
  evaluate(type, bindings) {
    return this.#attempt(() => this.#evaluate(type, bindings));
  }
  /** Undefined if the answer is not certain. */
  extends(source2, target) {
    return this.#attempt(() => this.#matcher.matches(source2, target, /* @__PURE__ */ new Map()));
  }
  /** A type that passes a test, with `string` for whatever the test leaves open. */
  exampleOf(test) {
    const isOpen = (type) => type.kind === "variable" || isKeyword2(type, "any", "unknown") || isInfer(type);
    const fill = (type) => {
      if (isOpen(type)) return keyword2("string");
      if (type.kind !== "operation" || type.operator !== "template") return (0, import_chunk_XJBYQKZY.mapChildren)(type, fill);
      const letter = (index) => literal2(JSON.stringify("abcdefgh".charAt(index)));
      return { ...type, operands: type.operands.map((it, index) => isHole(it) ? letter(index) : it) };
    };
    return isKeyword2(test, "never") ? void 0 : this.evaluate(fill(test), /* @__PURE__ */ new Map());
  }
  #attempt(work) {
    [this.#steps, this.#depth] = [0, 0];
    try {
      return work();
    } catch (error) {
      if (error instanceof Undecided) return void 0;
      throw error;
    }
  }
  #evaluate(type, bindings) {
    if (++this.#steps > mostSteps || ++this.#depth > deepest3) throw new Undecided();
    const result = this.#reduce(type, bindings);
    this.#depth--;
    return result;
  }
  #reduce(type, bindings) {
    const evaluate = (part) => this.#evaluate(part, bindings);
    if (type.kind === "variable") return bindings.get(type.id) ?? undecided();
    if (type.kind === "unresolved" || isKeyword2(type, "unread", "circular")) return undecided();
    if (type.kind === "computed") return evaluate(type.resolved);
    if (type.kind === "operation") return this.#operate(type, bindings);
    if (type.kind === "named") return this.#apply({ ...type, args: type.args.map(evaluate) });
    if (type.kind === "union") return this.#union(type.types.map(evaluate));
    if (type.kind === "intersection") return this.#intersect(type.types.map(evaluate));
    const result = (0, import_chunk_XJBYQKZY.mapChildren)(type, evaluate);
    if (result.kind !== "tuple") return result;
    const elements = result.elements.flatMap((it) => it.rest && it.type.kind === "tuple" ? it.type.elements : it);
    return elements.some((it) => it.rest && it.type.kind !== "array" && !isInfer(it.type)) ? undecided() : { ...result, elements };
  }
  #union(parts) {
    const variants = parts.flatMap((part) => (0, import_chunk_XJBYQKZY.variantsOf)(part)).filter((part) => !isKeyword2(part, "never"));
    const top = variants.find((it) => isKeyword2(it, "any")) ?? variants.find((it) => isKeyword2(it, "unknown"));
    const distinct = new Map(
      variants.map((it) => [it.kind === "literal" ? it.text : it.kind === "keyword" ? it.name : it, it])
    );
    return top ?? unionOf2([...distinct.values()]);
  }
  #intersect(all) {
    const isEmpty = (type) => type.kind === "object" && (0, import_chunk_XJBYQKZY.childrenOf)(type).length === 0;
    const known = all.filter((part) => !isKeyword2(part, "unknown"));
    const parts = known.filter((part) => !isEmpty(part));
    const [first = known[0] ?? import_chunk_XJBYQKZY.unknown, ...rest] = parts;
    if (parts.every((part) => this.table.shapeOf(part)))
      return rest.length > 0 ? { kind: "intersection", types: parts } : first;
    const passes = (variant) => known.every((part) => {
      if (this.#matcher.matches(variant, part, /* @__PURE__ */ new Map())) return true;
      const isDisjoint = isKeyword2(variant, "null", "undefined") || variant.kind === "literal" && part.kind === "keyword";
      return isDisjoint ? false : undecided();
    });
    return this.#union(this.#cases(first).filter(passes));
  }
  /** Expands an alias, except one that only names an object type. */
  #apply(type) {
    const { form, body, typeParameters, from, name } = this.table.get(type.ref);
    if (form !== "alias") return type;
    if (from === "lib" && isKeyword2(body, "unread")) return this.#applyStandard(name, type.args);
    if (typeParameters.length === 0 && body.kind === "object") return type;
    const bindings = /* @__PURE__ */ new Map();
    typeParameters.forEach(
      ({ id, default: fallback = import_chunk_XJBYQKZY.unknown }, index) => bindings.set(id, type.args[index] ?? this.#evaluate(fallback, bindings))
    );
    return this.#evaluate(body, bindings);
  }
  /** A snapshot has only the names of the standard library's utility types. */
  #applyStandard(name, [first = import_chunk_XJBYQKZY.unknown, second = import_chunk_XJBYQKZY.unknown]) {
    const passes = (type, test) => this.#matcher.matches(type, test, /* @__PURE__ */ new Map());
    const edit = (change) => objectOf2({ members: this.#membersOf(first).flatMap(change) });
    const isNamed = (member) => passes(keyOf(member), second);
    switch (name) {
      case "NoInfer":
        return first;
      case "Exclude":
      case "Extract":
        return this.#union(this.#cases(first).filter((it) => passes(it, second) === (name === "Extract")));
      case "Partial":
      case "Required":
        return edit((member) => ({ ...member, optional: flag(name === "Partial") }));
      case "Readonly":
        return edit((member) => ({ ...member, readonly: true }));
      case "Pick":
      case "Omit":
        return edit((member) => isNamed(member) === (name === "Pick") ? member : []);
      case "Record":
        return objectOf2({ members: this.#cases(first).map((key) => memberFor(key, second)) });
      default: {
        const change = caseChanges.get(name) ?? undecided();
        const texts = this.#cases(first).map((it) => it.kind === "literal" ? valueOf(it.text) : undecided());
        return this.#union(texts.map((text2) => literal2(JSON.stringify(change(text2)))));
      }
    }
  }
  #operate(type, bindings) {
    const [first = import_chunk_XJBYQKZY.unknown, second = import_chunk_XJBYQKZY.unknown] = type.operands;
    const evaluate = (part) => this.#evaluate(part, bindings);
    switch (type.operator) {
      case "conditional":
        return this.#choose(type, bindings);
      case "mapped":
        return this.#map(type, bindings);
      case "keyof":
        return this.#union(this.#membersOf(evaluate(first)).map(keyOf));
      case "index": {
        const [objects, keys] = [this.#cases(evaluate(first)), this.#cases(evaluate(second))];
        return this.#union(objects.flatMap((object) => keys.map((key) => this.#lookUp(object, key))));
      }
      case "template": {
        const operands = type.operands.map(evaluate);
        if (operands.some(isInfer) && operands.every(isHole)) return { ...type, operands };
        const holes = operands.map((it) => it.kind === "literal" ? valueOf(it.text) : undecided());
        return literal2(JSON.stringify(type.texts.map((text2, index) => text2 + (holes[index] ?? "")).join("")));
      }
      case "infer":
        return first.kind === "variable" && !bindings.has(first.id) ? type : undecided();
    }
  }
  #choose({ operands, binds }, outer) {
    const [checked, test, ifTrue, ifFalse] = operands;
    if (!checked || !test || !ifTrue || !ifFalse) return undecided();
    const value = this.#evaluate(checked, outer);
    const results = (checked.kind === "variable" ? this.#cases(value) : [value]).map((variant) => {
      const bindings = new Map(outer);
      if (checked.kind === "variable") bindings.set(checked.id, variant);
      const inferred = /* @__PURE__ */ new Map();
      if (isKeyword2(variant, "any")) return undecided();
      if (!this.#matcher.matches(variant, this.#evaluate(test, bindings), inferred))
        return this.#evaluate(ifFalse, bindings);
      for (const { id, constraint } of binds) {
        const found = inferred.get(id) ?? undecided();
        if (constraint && !this.#matcher.matches(found, this.#evaluate(constraint, bindings), /* @__PURE__ */ new Map())) undecided();
        bindings.set(id, found);
      }
      return this.#evaluate(ifTrue, bindings);
    });
    return this.#union(results);
  }
  #map({ operands: [value, rename], binds: [key], texts: [readonly, optional] }, bindings) {
    if (!value || !key?.constraint) return undecided();
    const { constraint } = key;
    const source2 = constraint.kind === "operation" && constraint.operator === "keyof" && constraint.operands[0];
    const originals = source2 ? this.#membersOf(this.#evaluate(source2, bindings)) : void 0;
    if (!originals && constraint.kind === "variable" && value.kind === "operation") return undecided();
    const keys = originals?.map(keyOf) ?? this.#cases(this.#evaluate(constraint, bindings));
    const modified = (modifier, was) => modifier ? flag(!modifier.startsWith("-")) : was;
    const members = keys.flatMap((name, index) => {
      const inner = new Map([...bindings, [key.id, name]]);
      const original = originals?.[index];
      const type = this.#evaluate(value, inner);
      return this.#cases(rename ? this.#evaluate(rename, inner) : name).map((newName) => ({
        ...memberFor(newName, original?.optional ? (0, import_chunk_XJBYQKZY.withoutUndefined)(type) : type),
        optional: modified(optional, original?.optional),
        readonly: modified(readonly, original?.readonly)
      }));
    });
    return new Set(members.map(({ name }) => name)).size === members.length ? objectOf2({ members }) : undecided();
  }
  #lookUp(object, key) {
    const name = key.kind === "literal" ? valueOf(key.text) : void 0;
    if (object.kind === "array" || object.kind === "tuple") {
      const elements = object.kind === "tuple" ? object.elements : [{ name: "", type: object, rest: true }];
      const isFixed = elements.every(({ optional, rest }) => !optional && !rest);
      if (name === "length" && (isFixed || object.kind === "array"))
        return isFixed ? literal2(String(elements.length)) : keyword2("number");
      if (isKeyword2(key, "number")) return this.#union(elements.map((it) => this.table.argumentType(it)));
      return isFixed && elements[Number(name)]?.type || undecided();
    }
    const wanted = memberFor(key, key).name;
    const member = this.table.shapeOf(object)?.members.find((it) => it.name === wanted) ?? undecided();
    const type = this.#open(member.type);
    return member.optional ? this.#union([type, undefinedType2]) : type;
  }
  /** A part of a named type, whose type parameters are already replaced. */
  #open(type) {
    return this.#evaluate(type, /* @__PURE__ */ new Map());
  }
  #membersOf(type) {
    const shape = this.table.shapeOf(type);
    return shape && !shape.members.some((it) => it.name.startsWith("[") || it.protected) ? shape.members : undecided();
  }
  /** What a conditional type is distributed over. */
  #cases(type) {
    return (0, import_chunk_XJBYQKZY.variantsOf)(type).flatMap((it) => {
      return isKeyword2(it, "never") ? [] : isKeyword2(it, "boolean") ? [literal2("true"), literal2("false")] : it;
    });
  }
};
function undecided() {
  throw new Undecided();
}
function valueOf(text2) {
  return text2.startsWith('"') ? JSON.parse(text2) : text2;
}
function keyOf({ name }) {
  return literal2(/^("|\d)/.test(name) ? name : JSON.stringify(name));
}
function memberFor(key, type) {
  if (key.kind === "keyword" && isKeyword2(key, "string", "number"))
    return { name: `[key: ${key.name}]`, type, index: true };
  const name = key.kind === "literal" ? valueOf(key.text) : undecided();
  return { name: /^([\p{ID_Start}$_][\p{ID_Continue}$]*|\d+)$/u.test(name) ? name : JSON.stringify(name), type };
}
var [text, number] = [(0, import_chunk_XJBYQKZY.keyword)("string"), (0, import_chunk_XJBYQKZY.keyword)("number")];
var record = (0, import_chunk_XJBYQKZY.objectOf)({
  members: [
    { name: "a", type: text },
    { name: "b", type: number, optional: true },
    { name: "c", type: (0, import_chunk_XJBYQKZY.objectOf)({ members: [{ name: "d", type: text }] }), readonly: true }
  ]
});
var usualArguments = [
  text,
  number,
  record,
  { kind: "array", element: text },
  (0, import_chunk_XJBYQKZY.literal)('"a"'),
  (0, import_chunk_XJBYQKZY.literal)("1"),
  (0, import_chunk_XJBYQKZY.keyword)("boolean"),
  (0, import_chunk_XJBYQKZY.keyword)("null"),
  (0, import_chunk_XJBYQKZY.keyword)("undefined"),
  { kind: "tuple", elements: [text, number].map((type) => ({ name: "", type })) },
  (0, import_chunk_XJBYQKZY.objectOf)({ calls: [{ typeParameters: [], parameters: [{ name: "value", type: text }], returns: number }] })
];
var mostInstances = 200;
function findCounterexample(walk, oldType, newType, flow) {
  const { table, pairing, printer, subtyping } = walk;
  const evaluator = new Evaluator(table);
  const variables = freeVariables(walk, [oldType, newType]);
  if (variables.some(({ name }) => name === import_chunk_XJBYQKZY.thisType.name)) return void 0;
  const tests = testsIn(walk, [oldType, newType]);
  function* instances(bindings, [next, ...rest]) {
    if (!next) {
      yield bindings;
      return;
    }
    const constraint = pairing.constraints.get(next.id);
    const bound = constraint && evaluator.evaluate(constraint, bindings);
    if (constraint && !bound) return;
    const suggested = [...bound ? table.variants(bound) : [], ...tests].flatMap(
      (it) => evaluator.exampleOf(it) ?? []
    );
    const samples = new Map([...suggested, ...usualArguments].map((type) => [printer.type(type), type]));
    const allowed = [...samples.values()].filter((type) => !bound || evaluator.extends(type, bound) === true);
    for (const sample of allowed.slice(0, Math.ceil(mostInstances ** (1 / variables.length))))
      yield* instances(new Map([...bindings, [next.id, sample]]), rest);
  }
  let count = 0;
  for (const bindings of instances(/* @__PURE__ */ new Map(), variables)) {
    if (++count > mostInstances) break;
    const [before, after] = [evaluator.evaluate(oldType, bindings), evaluator.evaluate(newType, bindings)];
    if (!before || !after || (0, import_chunk_XJBYQKZY.isKeyword)(before, "never")) continue;
    const breaks = flow.in === yes && subtyping.fits(before, after, true) === no || flow.out === yes && (subtyping.fits(after, before, false) === no || gainsReadonly(walk, before, after));
    if (!breaks) continue;
    const given = variables.map(({ id, name }) => `${name} is ${printer.type(bindings.get(id) ?? text)}`);
    const result = `it was ${printer.type(before)} and is now ${printer.type(after)}.`;
    return given.length > 0 ? `When ${given.join(" and ")}, ${result}` : `In full, ${result}`;
  }
  return void 0;
}
function gainsReadonly({ table }, before, after) {
  const locked = new Set(table.shapeOf(after)?.members.flatMap(({ name, readonly }) => readonly ? name : []));
  return table.shapeOf(before)?.members.some(({ name, readonly }) => !readonly && locked.has(name)) ?? false;
}
function freeVariables({ pairing }, types) {
  const found = /* @__PURE__ */ new Map();
  const collect = (type) => (0, import_chunk_XJBYQKZY.visit)(type, (part) => {
    if (part.kind !== "variable" || part.id > 0 || found.has(part.id)) return;
    found.set(part.id, part);
    const constraint = pairing.constraints.get(part.id);
    if (constraint) collect(constraint);
  });
  types.forEach(collect);
  return [...found.values()].sort((left, right) => right.id - left.id);
}
function testsIn({ table }, types) {
  const tests = [];
  const seen = /* @__PURE__ */ new Set();
  const collect = (type) => (0, import_chunk_XJBYQKZY.visit)(type, (part) => {
    if (part.kind === "operation" && part.operator === "conditional" && part.operands[1])
      tests.push(...table.variants(part.operands[1]).slice(0, 4));
    if (part.kind !== "named" || seen.has(part.ref) || table.get(part.ref).form !== "alias") return;
    seen.add(part.ref);
    collect(table.get(part.ref).body);
  });
  types.forEach(collect);
  return tests.slice(0, 16);
}
var deepest4 = 10;
function compareTypes(walk, oldType, newType, outer) {
  if (walk.strict.same(oldType, newType)) return;
  noteNamesakes(walk, oldType, newType, outer);
  if (walk.byName.same(oldType, newType)) return;
  const follows = outer.follows ?? (walk.bySpelling.same(oldType, newType) ? walk.table.reach((0, import_chunk_XJBYQKZY.refsIn)([oldType, newType])) : void 0);
  const context = {
    ...outer,
    follows,
    hiddenSources: outer.hiddenSources ?? (follows && walk.pairing.editedSourcesOf(oldType)),
    computedBy: outer.computedBy ?? walk.pairing.editedAliasOf(oldType)
  };
  if (compareAlike(walk, oldType, newType, context)) return;
  compareUnions(walk, oldType, withNodeTimer(walk.table, oldType, newType), context);
}
function compareAlike(walk, oldType, newType, context) {
  const { table } = walk;
  if (context.steps.length > deepest4) return false;
  const shared = walk.byName.sharedName(oldType, newType);
  const [left, right] = [table.resolve(oldType), table.resolve(newType)];
  if (shared && (left.kind === "named" || left.kind === "operation" || !table.isHidden(shared[0].ref))) {
    compareArguments(walk, ...shared, context);
  } else if (left.kind === "array" && right.kind === "array" && left.readonly === right.readonly) {
    compareTypes(walk, left.element, right.element, step(context, "the elements"));
  } else if (left.kind === "tuple" && right.kind === "tuple" && layoutOf2(left) === layoutOf2(right)) {
    left.elements.forEach(
      ({ type }, index) => compareTypes(walk, type, right.elements[index]?.type ?? type, step(context, `element ${index + 1}`))
    );
  } else if (left.kind === "intersection" && right.kind === "intersection" && !(table.shapeOf(left) && table.shapeOf(right))) {
    const [ours, theirs] = [walk.byName.splitParts(left.types), walk.byName.splitParts(right.types)];
    const rest = (others) => ({ kind: "intersection", types: others });
    if (!walk.byName.same(rest(ours.others), rest(theirs.others))) return false;
    compareTypes(walk, ours.object, theirs.object, context);
  } else {
    return compareObjects(walk, oldType, newType, context);
  }
  return true;
}
function layoutOf2({ elements, readonly }) {
  return JSON.stringify([readonly, elements.map(({ optional, rest }) => [optional, rest])]);
}
function compareObjects(walk, oldType, newType, context) {
  const { table, pairing } = walk;
  const [oldShape, newShape] = [table.shapeOf(oldType), table.shapeOf(newType)];
  if (!oldShape || !newShape) return false;
  const names = [table.resolve(oldType), table.resolve(newType)].filter((type) => type.kind === "named");
  const isKin = (one) => pairing.ancestors(one).some((ancestor) => names.some((other) => pairing.correspond(ancestor.ref, other.ref))) || [...oldShape.bases, ...newShape.bases].some((base) => base !== one && walk.byName.sharedName(base, one));
  if (names.some((type) => table.get(type.ref).shallow ?? (pairing.isIrreplaceable(type) || isKin(type)))) return false;
  const [oldName] = table.namesOf(oldType);
  const isPassedBack = context.flow.out === no && oldName && walk.usage.isHandle(oldName.ref);
  if (isPassedBack && !walk.byName.sharedName(oldType, newType) && walk.subtyping.fits(oldType, newType, true) === yes)
    return false;
  const members = new Set(oldShape.members.map(({ name }) => name));
  const haveCommonGround = newShape.members.some(({ name }) => members.has(name)) || oldShape.calls.length * newShape.calls.length > 0;
  if (!haveCommonGround && names.some(({ ref }) => !table.isHidden(ref))) return false;
  const key = oldType.kind === "named" && newType.kind === "named" && JSON.stringify([
    pairing.ids.of(oldType),
    pairing.ids.of(newType),
    context.flow,
    context.unstable,
    !context.follows
  ]);
  if (key && walk.entered.has(key)) return true;
  if (key) walk.entered.add(key);
  const flow = context.isAssigned && context.flow.in === no ? inPieces({ ...context.flow, in: maybe }) : context.flow;
  const isEcho = oldName && flow.out === yes && walk.usage.isEcho(oldName.ref);
  const inner = isEcho ? { ...context, isEcho, flow: { ...flow, out: maybe } } : { ...context, flow };
  withoutRepeats(walk, oldType, newType, inner, (here) => compareShapes(walk, oldShape, newShape, here));
  return true;
}
function withoutRepeats({ table, drafts }, oldType, newType, context, compare) {
  const [oldRef, newRef] = [oldType, newType].map((type) => table.namesOf(type).at(-1)?.ref);
  if (oldRef === void 0 || newRef === void 0) return compare(context);
  const { within = [] } = context;
  const [key, start] = [`${oldRef} ${newRef}`, drafts.length];
  compare({ ...context, within: [...within, key] });
  const isRepeat = ({ target }) => target.within?.indexOf(key) !== target.within?.lastIndexOf(key);
  if (within.includes(key) || !drafts.slice(start).some(isRepeat)) return;
  if (!table.reach(table.mentions(oldRef)).has(oldRef)) return;
  const found = drafts.splice(start);
  const told = (0, import_chunk_NE4ZHWKH.mostSevere)(found.flatMap((draft) => isRepeat(draft) ? [] : draft.severity));
  drafts.push(...found.filter((draft) => !isRepeat(draft) || !told || (0, import_chunk_NE4ZHWKH.isMoreSevere)(draft.severity, told)));
}
function compareUnions(walk, oldType, newType, context) {
  const lacking = difference(walk.byName, oldType, newType);
  const isWhole = lacking[0][0] === oldType && lacking[1][0] === newType;
  const [removed, added] = isWhole ? lacking : compareCases(walk, ...lacking, context);
  if (removed.length + added.length === 0) return;
  const { change, difference: shown } = describeChange(walk, { oldType, newType, removed, added, isWhole });
  const pair = {
    flow: context.isAssigned ? { ...context.flow, in: yes } : context.flow,
    takesOld: every(removed, (type) => walk.subtyping.fits(type, newType, true)),
    // A `Promise<void>` is mostly awaited for nothing, but is also passed on as one.
    fitsOld: (0, import_chunk_XJBYQKZY.isKeyword)(oldType, "void") && context.flow.in === no ? maybe : every(added, (type) => walk.subtyping.fits(type, oldType, false)),
    any: fateOfAny(removed, added),
    isIndex: context.isIndex === true,
    isNewValue: isConstant(walk, context) && isOtherValue(oldType, newType),
    change
  };
  if (!context.isInferred && !(0, import_chunk_XJBYQKZY.isKeyword)(oldType, "void") && (pair.takesOld === maybe || pair.fitsOld === maybe))
    pair.counterexample = findCounterexample(walk, oldType, newType, isUtility(walk, context) ? bothWays : pair.flow);
  walk.drafts.push(...judge("type", pair, { ...context, difference: shown }).slice(0, 1));
}
function compareCases(walk, removed, added, context) {
  const isOnlyPair = removed.length === 1 && added.length === 1;
  const successors = (0, import_chunk_ZK5EV5ZG.groupBy)(added, (type) => markOf(walk, type));
  const compared = /* @__PURE__ */ new Set();
  for (const before of removed) {
    const mark = markOf(walk, before);
    const rivals = isOnlyPair ? added : mark === void 0 ? [] : successors.get(mark) ?? [];
    const after = rivals.find((type) => !compared.has(type));
    if (after && compareAlike(walk, before, after, isOnlyPair ? context : step(context, `the ${mark} case`)))
      compared.add(before).add(after);
  }
  return [removed.filter((type) => !compared.has(type)), added.filter((type) => !compared.has(type))];
}
function isUtility({ table, usage }, { refs, exports }) {
  if (!exports || refs.old === void 0) return false;
  const { form, typeParameters } = table.get(refs.old);
  return form === "alias" && typeParameters.length > 0 && !usage.of(refs.old);
}
function isConstant({ table }, { refs, steps }) {
  return refs.old !== void 0 && table.get(refs.old).form === "const" && steps.every((label) => /^(property|element) /.test(label));
}
function isOtherValue(oldType, newType) {
  const isList = (type) => type.kind === "tuple" && type.readonly === true && type.elements.every((it) => it.type.kind === "literal");
  const primitive = (0, import_chunk_XJBYQKZY.primitiveOf)(oldType);
  return primitive ? primitive === (0, import_chunk_XJBYQKZY.primitiveOf)(newType) || (0, import_chunk_XJBYQKZY.isKeyword)(newType, primitive) : isList(oldType) && isList(newType);
}
function fateOfAny(removed, added) {
  const has = (types, name) => types.some((type) => (0, import_chunk_XJBYQKZY.isKeyword)(type, name));
  if (has(added, "any")) return has(removed, "unknown") ? "replaced unknown" : "came";
  return has(removed, "any") ? "went" : void 0;
}
function markOf({ table, printer }, type) {
  const resolved = table.resolve(type);
  if (resolved.kind === "array") return "array";
  const shape = table.shapeOf(type);
  const isUnit = (it) => it.kind === "literal" || it.kind === "named" && it.member !== void 0;
  const tag = shape?.members.find((member) => !member.optional && isUnit(table.resolve(member.type)));
  if (tag) return printer.type(table.resolve(tag.type));
  if (shape?.calls.length) return "function";
  return resolved.kind === "named" ? table.get(resolved.ref).name : void 0;
}
var mostRepeats = 5;
var deepest5 = 100;
var budget = 5e3;
var Recursion = class {
  constructor(ids, holds, tooHard) {
    this.ids = ids;
    this.holds = holds;
    this.tooHard = tooHard;
  }
  ids;
  holds;
  tooHard;
  #settled = /* @__PURE__ */ new Map();
  /** The open questions, outermost first, each with the pair of declarations that it is about. */
  #open = [];
  /** The questions that hold if the open ones do. */
  #assumed = /* @__PURE__ */ new Set();
  #assumedInOrder = [];
  #steps = 0;
  ask(left, right, tag, work) {
    if (left.kind !== "named" && right.kind !== "named") return work();
    const key = `${tag}${this.ids.of(left)} ${this.ids.of(right)}`;
    const known = this.#assumed.has(key) ? this.holds : this.#settled.get(key);
    if (known !== void 0) return known;
    const family = left.kind === "named" && right.kind === "named" ? `${tag}${left.ref}
${right.ref}` : key;
    const kin = this.#open.filter((question) => question.family === family);
    if (kin.length >= mostRepeats || kin.some((question) => question.key === key)) return this.holds;
    if (this.#open.length > deepest5 || ++this.#steps > budget) return this.tooHard;
    const mark = this.#assumedInOrder.length;
    this.#open.push({ key, family });
    let result;
    try {
      result = work();
      return result;
    } finally {
      this.#close(key, mark, result);
    }
  }
  /** There is no result if the work was abandoned. */
  #close(key, mark, result) {
    this.#open.pop();
    if (result === this.holds) {
      this.#assumed.add(key);
      this.#assumedInOrder.push(key);
    } else {
      if (result !== void 0) this.#settled.set(key, result);
      for (const withdrawn of this.#assumedInOrder.splice(mark)) this.#assumed.delete(withdrawn);
    }
    if (this.#open.length > 0) return;
    for (const confirmed of this.#assumedInOrder.splice(0)) this.#settled.set(confirmed, this.holds);
    this.#assumed.clear();
    this.#steps = 0;
  }
};
var Equivalence = class {
  constructor(pairing, trust = {}) {
    this.pairing = pairing;
    this.trust = trust;
    this.table = pairing.table;
    this.#recursion = new Recursion(pairing.ids, true, false);
  }
  pairing;
  trust;
  table;
  #recursion;
  same(left, right) {
    if (!left || !right) return left === right;
    this.pairing.budget.spend();
    if (left.kind === "named" && right.kind === "named" && this.#areUntouched(left, right)) return true;
    if (left.kind === "computed" || right.kind === "computed") return this.#sameComputed(left, right);
    if (left.kind !== "named" && right.kind !== "named") return this.#sameStructure(left, right);
    const shared = this.sharedName(left, right);
    if (shared && this.sameArguments(...shared)) return true;
    if (shared && !this.table.unfold(shared[0])) return false;
    if (this.#plainlyDiffer(left, right)) return false;
    if (left.kind === "named" && right.kind === "named" && this.#areTwins(left, right)) return true;
    return this.#recursion.ask(left, right, "", () => {
      const [one, other] = [this.table.unfold(left), this.table.unfold(right)];
      const isUnion = left.kind === "union" || right.kind === "union";
      return (one ?? other) && !isUnion ? this.same(one ?? left, other ?? right) : this.#sameStructure(left, right);
    });
  }
  /** They are written the same, with the same declarations. This costs no steps. */
  areIdentical(left, right) {
    return (0, import_chunk_7LIIFBW3.isSameData)(left, right, (one, other) => this.pairing.areUntouched(one, other));
  }
  #areUntouched(left, right) {
    return left.member === right.member && this.pairing.areUntouched(left.ref, right.ref) && this.sameArguments(left, right);
  }
  /** Spares most pairs the instantiating of their members. */
  #plainlyDiffer(left, right) {
    const [one, other] = [this.table.resolve(left), this.table.resolve(right)];
    const sortOf = ({ kind }) => kind === "named" || kind === "intersection" ? "object" : kind;
    if (one.kind === "union" || other.kind === "union" || one.kind === "intersection" || other.kind === "intersection")
      return false;
    const [ours, theirs] = [this.table.memberNames(one), this.table.memberNames(other)];
    return sortOf(one) !== sortOf(other) || ours !== void 0 && theirs !== void 0 && ours !== theirs;
  }
  /** The two types under a name that both go by. */
  sharedName(left, right) {
    const theirs = this.table.namesOf(right);
    for (const one of this.table.namesOf(left)) {
      const other = theirs.find(({ ref, member }) => member === one.member && this.isOneName(one.ref, ref));
      if (other) return [one, other];
    }
    return void 0;
  }
  isOneName(left, right) {
    return this.pairing.correspond(left, right) || this.trust.namesakes === true && this.pairing.areNamesakes(left, right);
  }
  /** An argument left out on both sides is the declaration's affair, and so is one that only one side can take. */
  argumentPairs(left, right) {
    const [ours, theirs] = [this.table.argumentsOf(left), this.table.argumentsOf(right)];
    const positions = positionsIn(this.table.get(right.ref).typeParameters, this.table.get(left.ref).typeParameters);
    return ours.flatMap((one, index) => {
      const position = positions[index] ?? -1;
      const other = theirs[position];
      return other && (index < left.args.length || position < right.args.length) ? [[one, other, index, position]] : [];
    });
  }
  sameArguments(left, right) {
    return left.args.length + right.args.length === 0 || this.argumentPairs(left, right).every(([one, other]) => this.same(one, other));
  }
  #sameComputed(left, right) {
    if (left.kind === "computed" && right.kind === "computed") {
      const isStandard = () => [...(0, import_chunk_XJBYQKZY.refsIn)([left.written])].every((ref) => this.table.get(ref).from === "lib");
      return (this.trust.spelling ?? isStandard()) && this.same(left.written, right.written) || this.same(left.resolved, right.resolved);
    }
    const forms = (type) => type.kind === "computed" ? [type.resolved, type.written] : [type];
    return forms(left).some((one) => forms(right).some((other) => this.same(one, other)));
  }
  /** Unexported declarations that say the same, whatever their names. */
  #areTwins(left, right) {
    const [one, other] = [this.table.get(left.ref), this.table.get(right.ref)];
    const isFree = (type) => this.table.get(type.ref).from === void 0 && !this.pairing.isIrreplaceable(type);
    if (!isFree(left) || !isFree(right) || left.member !== right.member) return false;
    const isEnum = one.form === "enum";
    const isOpaque = isEnum || (0, import_chunk_XJBYQKZY.isKeyword)(one.body, "unique symbol");
    if (one.form !== other.form || one.typeParameters.length !== other.typeParameters.length) return false;
    if (!isOpaque && one.typeParameters.length === 0) return false;
    const areAlike = this.#recursion.ask((0, import_chunk_XJBYQKZY.named)(left.ref), (0, import_chunk_XJBYQKZY.named)(right.ref), "declared", () => {
      const [ours2, theirs2] = this.pairing.align(one.typeParameters, other.typeParameters);
      const open2 = (ref, bindings) => (0, import_chunk_XJBYQKZY.named)(ref, [...bindings.values()]);
      if (one.form === "class" || one.form === "interface")
        return this.#sameObjects(open2(left.ref, ours2), open2(right.ref, theirs2));
      return this.same((0, import_chunk_XJBYQKZY.substitution)(ours2)(one.body), (0, import_chunk_XJBYQKZY.substitution)(theirs2)(other.body));
    });
    const [ours, theirs] = [this.table.argumentsOf(left), this.table.argumentsOf(right)];
    return areAlike && ours.every((argument, index) => this.same(argument, theirs[index]));
  }
  #sameStructure(left, right) {
    if (left.kind === "union" || right.kind === "union") return haveSameMembers(this, left, right);
    if (left.kind === "keyword") return right.kind === "keyword" && left.name === right.name && left.name !== "unread";
    if (left.kind === "literal") return right.kind === "literal" && left.text === right.text;
    if (left.kind === "variable") return right.kind === "variable" && left.id === right.id;
    if (left.kind === "array")
      return right.kind === "array" && left.readonly === right.readonly && this.same(left.element, right.element);
    if (left.kind === "tuple")
      return right.kind === "tuple" && left.readonly === right.readonly && this.#sameParameters(left.elements, right.elements);
    if (left.kind === "operation") return right.kind === "operation" && this.#sameOperations(left, right);
    if (left.kind === "unresolved") {
      return right.kind === "unresolved" && left.name === right.name && pairwise(left.args, right.args, (a, b) => this.same(a, b));
    }
    if (left.kind === "intersection" && right.kind === "intersection" && this.#sameParts(left.types, right.types))
      return true;
    const isNominal = (type) => type.kind === "named" && this.pairing.isIrreplaceable(type);
    return !isNominal(left) && !isNominal(right) && this.#sameObjects(left, right);
  }
  #sameParts(left, right) {
    const covers = (ours2, theirs2) => ours2.every((one) => theirs2.some((other) => this.same(one, other)));
    if (covers(left, right) && covers(right, left)) return true;
    const [ours, theirs] = [this.splitParts(left), this.splitParts(right)];
    return ours.others.length > 0 && covers(ours.others, theirs.others) && covers(theirs.others, ours.others) && this.#sameObjects(ours.object, theirs.object);
  }
  /** An intersection's objects as one, and its other parts. */
  splitParts(types) {
    const flatten = (type) => {
      const resolved = this.table.shapeOf(type) ? type : this.table.resolve(type);
      return resolved.kind === "intersection" ? resolved.types.flatMap(flatten) : [resolved];
    };
    const parts = types.flatMap(flatten);
    const others = parts.filter((part) => !this.table.shapeOf(part));
    return { object: { kind: "intersection", types: parts.filter((part) => !others.includes(part)) }, others };
  }
  #sameOperations(left, right) {
    if (left.operator !== right.operator || left.texts.join("\n") !== right.texts.join("\n")) return false;
    const [ours, theirs] = this.pairing.align(left.binds, right.binds).map(import_chunk_XJBYQKZY.substitution);
    const same = (one, other) => this.same(one && ours?.(one), other && theirs?.(other));
    return pairwise(left.binds, right.binds, (one, other) => same(one.constraint, other.constraint)) && pairwise(left.operands, right.operands, same);
  }
  #sameObjects(left, right) {
    const one = this.table.shapeOf(left);
    const other = one && this.table.shapeOf(right);
    return one !== void 0 && other !== void 0 && this.#sameShapes(one, other);
  }
  #sameShapes(left, right) {
    const unknownBases = ({ bases }) => bases.filter((base) => !this.table.shapeOf(base));
    const [ours, theirs] = [this.ownMembers(left, right), this.ownMembers(right, left)];
    const byName = new Map(theirs.map((member) => [member.name, member]));
    return ours.length === theirs.length && ours.every(({ name }) => byName.has(name)) && this.sharedBases(left, right).every((pair) => this.sameArguments(...pair)) && ours.every((member) => this.#sameMembers(member, byName.get(member.name))) && pairwise(unknownBases(left), unknownBases(right), (one, other) => this.same(one, other)) && pairwise(left.calls, right.calls, (one, other) => this.sameSignatures(one, other)) && pairwise(left.constructs, right.constructs, (one, other) => this.sameSignatures(one, other));
  }
  sharedBases(left, right) {
    return left.bases.flatMap(
      (base) => right.bases.map((other) => this.sharedName(base, other)).filter((pair) => pair !== void 0).slice(0, 1)
    );
  }
  /** The members of `shape` that do not just come from a base that `other` has too. */
  ownMembers(shape, other) {
    const shared = new Set(shape.bases.filter((base) => other.bases.some((it) => this.sharedName(base, it))));
    if (shared.size === 0) return shape.members;
    const isShared = (via, bases) => via && [...bases].some((base) => this.sharedName(via, base));
    const overridden = new Set(other.members.filter(({ via }) => !isShared(via, shared)).map(({ name }) => name));
    return shape.members.filter(({ via, name }) => !via || !shared.has(via) || overridden.has(name));
  }
  #sameMembers(left, right) {
    const flags = ["optional", "readonly", "writeonly", "protected", "abstract"];
    if (!right || !sameNotes(left, right) || flags.some((name) => left[name] !== right[name])) return false;
    if (!this.trust.namesakes && left.method !== right.method) return false;
    return this.same(left.type, right.type) && this.same(left.accepts, right.accepts);
  }
  sameSignatures(first, second, heedNotes = true) {
    if (first.typeParameters.length !== second.typeParameters.length || heedNotes && !sameNotes(first, second))
      return false;
    if (first.protected !== second.protected || first.abstract !== second.abstract) return false;
    if (first.guard?.parameter !== second.guard?.parameter || first.guard?.asserts !== second.guard?.asserts)
      return false;
    if (this.table.parametersOf(first).length !== this.table.parametersOf(second).length) return false;
    if (tradedNames(this.table.parametersOf(first), this.table.parametersOf(second))) return false;
    const [left, right] = this.pairing.alignSignatures(first, second);
    const sameBounds2 = (one, other) => this.same(one.constraint, other.constraint) && this.same(one.default, other.default);
    return this.#sameParameters(this.table.parametersOf(left), this.table.parametersOf(right)) && this.same(left.returns, right.returns) && this.same(left.this, right.this) && this.same(left.guard?.type, right.guard?.type) && pairwise(left.typeParameters, right.typeParameters, sameBounds2);
  }
  #sameParameters(left, right) {
    const typeOf = ({ type, optional }) => optional ? (0, import_chunk_XJBYQKZY.withoutUndefined)(type) : type;
    return pairwise(
      left,
      right,
      (one, other) => one.optional === other.optional && one.rest === other.rest && this.same(typeOf(one), typeOf(other))
    );
  }
};
function sameNotes(left, right) {
  return left.deprecated === right.deprecated && left.unstable === right.unstable;
}
function pairwise(left, right, test) {
  return left.length === right.length && left.every((one, index) => right[index] !== void 0 && test(one, right[index]));
}
var utilities = /* @__PURE__ */ new Map([
  ["NoInfer", { takes: yes, gives: yes }],
  ["Readonly", { takes: yes, gives: maybe }],
  ["Partial", { takes: yes, gives: no, makesObject: true }],
  ["Pick", { takes: yes, gives: no, makesObject: true }],
  ["Omit", { takes: yes, gives: no, makesObject: true }],
  ["Required", { takes: no, gives: yes, makesObject: true }],
  ["Record", { takes: no, gives: no, makesObject: true }],
  ["Exclude", { takes: no, gives: yes }],
  ["Extract", { takes: no, gives: yes }]
]);
function fitsUtilityType(table, source2, target, fits) {
  const [offered, wanted] = [utilityOf(table, source2), utilityOf(table, target)];
  if (!offered && !wanted) return void 0;
  if (offered?.gives === yes && offered.operand && fits(offered.operand, target) === yes) return yes;
  if (wanted?.takes === yes && wanted.operand && fits(source2, wanted.operand) === yes) return yes;
  if (source2.kind === "intersection" || target.kind === "intersection") return void 0;
  if ((0, import_chunk_XJBYQKZY.isKeyword)(target, "object") || table.shapeOf(target)?.members.length === 0) return maybe;
  return excludes(offered, "gives", target) || excludes(wanted, "takes", source2) ? no : maybe;
}
function excludes(utility, way, other) {
  if (!utility) return false;
  if (other.kind === "variable") return utility[way] === no && (way === "takes" || !isComputed(utility.operand));
  const isPlain = other.kind === "keyword" || other.kind === "literal" || other.kind === "array";
  return isPlain && utility.makesObject === true || (0, import_chunk_XJBYQKZY.isKeyword)(other, "null", "undefined", "void", "unknown");
}
var isComputed = (type) => type?.kind === "operation" || type?.kind === "computed";
function utilityOf(table, type) {
  if (type.kind !== "named") return void 0;
  const { name, from, body } = table.get(type.ref);
  if (!(0, import_chunk_XJBYQKZY.isKeyword)(body, "unread")) return void 0;
  return { operand: type.args[0], ...from === "lib" && utilities.get(name) };
}
var { isKeyword: isKeyword3, keyword: keyword3, primitiveOf: primitiveOf2, unionOf: unionOf3, variantsOf: variantsOf2 } = import_chunk_XJBYQKZY.types_exports;
var Subtyping = class {
  constructor(pairing, equivalence, usage) {
    this.pairing = pairing;
    this.equivalence = equivalence;
    this.usage = usage;
    this.#table = pairing.table;
    this.#recursion = new Recursion(pairing.ids, yes, maybe);
  }
  pairing;
  equivalence;
  usage;
  #table;
  #recursion;
  fits(source2, target, fromOld) {
    if (isKeyword3(source2, "never") || isKeyword3(target, "unknown")) return yes;
    this.pairing.budget.spend();
    const offered = variantsOf2(source2);
    if (offered.length > 1) return every(offered, (variant) => this.fits(variant, target, fromOld));
    if (this.#includes(target, source2)) return yes;
    return this.#recursion.ask(source2, target, String(fromOld), () => this.#fitsUnlike(source2, target, fromOld));
  }
  #includes(whole, type) {
    if (whole.kind !== "union") return this.equivalence.same(type, whole);
    const { index } = this.#unionOf(whole);
    return index.has(type) || index.candidatesFor(type).some((variant) => this.equivalence.same(type, variant));
  }
  #unionOf = (0, import_chunk_ZK5EV5ZG.memoize)((union) => {
    const variants = variantsOf2(union);
    const isLiteral = (type) => type.kind === "literal";
    return { index: new UnionIndex(this.#table, variants), wide: variants.filter((it) => !isLiteral(it)) };
  });
  #fitsUnlike(source2, target, fromOld) {
    const table = this.#table;
    const bound = source2.kind === "variable" && this.pairing.constraints.get(source2.id);
    if (bound && this.fits(bound, target, fromOld) === yes) return yes;
    const shared = this.equivalence.sharedName(source2, target);
    const byArguments = shared ? this.#fitsByArguments(...shared, fromOld) : no;
    if (shared && (byArguments === yes || !table.unfold(shared[0]))) return byArguments;
    const [opened, openedTarget] = [table.unfold(source2), table.unfold(target)];
    if (opened ?? openedTarget) return this.fits(opened ?? source2, openedTarget ?? target, fromOld);
    const present = this.#withoutNullish(source2);
    if (present) return this.fits(present, target, fromOld);
    if (target.kind === "union") return this.#fitsUnion(source2, target, fromOld);
    if (isKeyword3(target, "any")) return answer(fromOld);
    if (isKeyword3(source2, "any")) return answer(!fromOld);
    if (isUnread(source2) || isUnread(target)) return maybe;
    const byUtility = fitsUtilityType(table, source2, target, (one, other) => this.fits(one, other, fromOld));
    if (byUtility !== void 0) return byUtility;
    const plain = target.kind === "named" && this.pairing.isDissolved(target.ref) && this.#enumValues(target);
    if (plain) return this.fits(source2, unionOf3(plain), fromOld);
    if (target.kind === "intersection") return this.#fitsIntersection(source2, target.types, fromOld);
    if (source2.kind === "intersection" && (target.kind !== "object" || !fromOld || !table.shapeOf(source2))) {
      const byPart = some(source2.types, (part) => this.fits(part, target, fromOld));
      return byPart === yes ? yes : most(byPart, this.#fitsObject(this.equivalence.splitParts(source2.types).object, target, fromOld));
    }
    if (source2.kind === "variable")
      return this.fits(this.pairing.constraints.get(source2.id) ?? import_chunk_XJBYQKZY.unknown, target, fromOld);
    if (source2.kind === "operation" || target.kind === "operation") return this.#fitsOperation(source2, target, fromOld);
    if (target.kind === "array" || target.kind === "tuple") return this.#fitsList(source2, target, fromOld);
    const values = this.#enumValues(source2);
    if (values && target.kind === "named" && source2.kind === "named" && this.#enumValues(target)) {
      return answer(!target.member && this.equivalence.same((0, import_chunk_XJBYQKZY.named)(source2.ref), target));
    }
    if (values) return every(values, (value) => this.fits(value, target, fromOld));
    if (target.kind === "keyword") return answer(this.#fitsKeyword(source2, target.name));
    const lists = table.shapeOf(target)?.bases.filter((base) => /^(array|tuple)$/.test(table.resolve(base).kind)) ?? [];
    const byElements = every(lists, (list) => this.fits(source2, list, fromOld));
    return byElements === no ? no : least(byElements, this.#fitsObject(source2, target, fromOld));
  }
  /** What `NonNullable` leaves of a union. */
  #withoutNullish(type) {
    if (type.kind !== "intersection") return void 0;
    const [part, ...others] = type.types.filter((it) => it.kind !== "object" || (0, import_chunk_XJBYQKZY.childrenOf)(it).length > 0);
    const variants = part && others.length === 0 ? this.#table.variants(part) : [];
    if (variants.length < 2 || variants.some(isGeneric)) return void 0;
    return unionOf3(variants.filter((variant) => !isKeyword3(variant, "null", "undefined")));
  }
  #fitsByArguments(source2, target, fromOld) {
    return every(this.equivalence.argumentPairs(source2, target), ([offered, wanted, index, position]) => {
      const variance = fromOld ? this.usage.variance(source2.ref, index) : this.usage.variance(target.ref, position);
      const needs = (certainty, test) => certainty === no ? yes : most(test(), certainty === yes ? no : maybe);
      return least(
        needs(variance.out, () => this.fits(offered, wanted, fromOld)),
        needs(variance.in, () => this.fits(wanted, offered, !fromOld))
      );
    });
  }
  #fitsUnion(source2, target, fromOld) {
    const variants = source2.kind === "literal" ? this.#unionOf(target).wide : variantsOf2(target);
    const byVariant = some(
      variants,
      (variant) => haveOtherTags(source2, variant) ? no : this.fits(source2, variant, fromOld)
    );
    const parts = byVariant === yes ? void 0 : this.#cases(source2);
    return parts ? most(
      byVariant,
      every(parts, (part) => this.fits(part, target, fromOld))
    ) : byVariant;
  }
  /** The type split into narrower ones, each of which may fit another member of a union. */
  #cases(type) {
    if (isKeyword3(type, "boolean")) return [(0, import_chunk_XJBYQKZY.literal)("true"), (0, import_chunk_XJBYQKZY.literal)("false")];
    if (type.kind === "variable") return [this.pairing.constraints.get(type.id) ?? import_chunk_XJBYQKZY.unknown];
    if (type.kind === "operation" && type.operator === "conditional") return type.operands.slice(2);
    if (type.kind === "intersection") {
      const index = type.types.findIndex((part) => this.#table.resolve(part).kind === "union");
      const union = type.types[index];
      return union && this.#table.variants(union).map((variant) => ({ ...type, types: type.types.with(index, variant) }));
    }
    if (type.kind !== "named" || type.member) return void 0;
    const { form, body } = this.#table.get(type.ref);
    return form === "enum" && body.kind === "object" ? body.members.map(({ name }) => ({ ...type, member: name })) : void 0;
  }
  #fitsIntersection(source2, parts, fromOld) {
    const { object, others } = this.equivalence.splitParts(parts);
    const own = source2.kind === "intersection" ? this.equivalence.splitParts(source2.types) : void 0;
    const fitsOthers = every(others, (part) => this.fits(source2, part, fromOld));
    const hasObject = object.kind === "intersection" && object.types.length > 0;
    if (!hasObject || fitsOthers === no) return fitsOthers;
    if (isOpenPrimitive(this.#table, { kind: "intersection", types: parts }) && primitiveOf2(source2)) return fitsOthers;
    if (source2.kind === "variable")
      return least(fitsOthers, this.fits(this.pairing.constraints.get(source2.id) ?? import_chunk_XJBYQKZY.unknown, object, fromOld));
    const byObject = this.#fitsObject(own?.object ?? source2, object, fromOld);
    return least(fitsOthers, byObject === no && (own?.others ?? [source2]).some(isGeneric) ? maybe : byObject);
  }
  #enumValues(type) {
    if (type.kind !== "named") return void 0;
    const { form, body } = this.#table.get(type.ref);
    if (form !== "enum" || body.kind !== "object") return void 0;
    return body.members.filter(({ name }) => !type.member || name === type.member).map((member) => member.type);
  }
  #fitsKeyword(source2, name) {
    if (name === "void") return isKeyword3(source2, "undefined");
    if (name === "symbol")
      return source2.kind === "named" && isKeyword3(this.#table.get(source2.ref).body, "unique symbol");
    if (name !== "object") return primitiveOf2(source2) === name;
    if (source2.kind === "object") return source2.members.length + source2.calls.length + source2.constructs.length > 0;
    return source2.kind === "array" || source2.kind === "tuple" || this.#table.shapeOf(source2) !== void 0;
  }
  #fitsOperation(source2, target, fromOld) {
    if (source2.kind === "operation" && target.kind === "operation" && this.#fitsByBranch(source2, target, fromOld))
      return yes;
    if (target.kind === "operation" && target.operator === "template") {
      return source2.kind === "literal" ? matchesTemplate(this.#table, source2.text, target) : isGeneric(source2) ? maybe : no;
    }
    if (source2.kind !== "operation") return isBeyond(source2, target) ? no : maybe;
    if (source2.operator === "template")
      return isGeneric(target) ? maybe : this.fits(keyword3("string"), target, fromOld);
    const bounds = source2.operator === "keyof" ? ["string", "number", "symbol"].map(keyword3) : this.#cases(source2);
    return bounds && every(bounds, (bound) => this.fits(bound, target, fromOld)) === yes ? yes : maybe;
  }
  /** Conditional types with one test, or mapped types over the same keys, are related as their results are. */
  #fitsByBranch(source2, target, fromOld) {
    const results = { conditional: [2, 3], mapped: [0] }[String(source2.operator)];
    const frame = (type) => ({
      ...type,
      operands: type.operands.map((it, index) => results?.includes(index) ? import_chunk_XJBYQKZY.unknown : it)
    });
    if (!results || !this.equivalence.same(frame(source2), frame(target))) return false;
    const [ours, theirs] = this.pairing.align(source2.binds, target.binds);
    return results.every((index) => {
      const [offered = import_chunk_XJBYQKZY.unknown, wanted = import_chunk_XJBYQKZY.unknown] = [source2.operands[index], target.operands[index]];
      return this.fits((0, import_chunk_XJBYQKZY.substitution)(ours)(offered), (0, import_chunk_XJBYQKZY.substitution)(theirs)(wanted), fromOld) === yes;
    });
  }
  #fitsList(source2, target, fromOld) {
    if (source2.kind === "named") {
      const bases = this.#table.get(source2.ref).bases.map(this.#table.instantiate(source2));
      return some(bases, (base) => this.fits(base, target, fromOld));
    }
    if (source2.kind !== "array" && source2.kind !== "tuple" || source2.readonly && !target.readonly) return no;
    const elementsOf = (list) => list.kind === "tuple" ? list.elements : [{ name: "", type: list, rest: true }];
    return this.#fitsPositions(elementsOf(source2), elementsOf(target), fromOld, false);
  }
  /** Whether any list of values for `given` suits `taken`. A function ignores arguments that it has no parameter for. */
  #fitsPositions(offers, wants, fromOld, ignoresExtra) {
    const [given, taken] = [this.#table.spreadOver(offers, wants), this.#table.spreadOver(wants, offers)];
    const at = (list, index) => list[index] ?? list.find(({ rest }) => rest);
    return every([...(given.length > taken.length ? given : taken).keys()], (index) => {
      const [offered, wanted] = [at(given, index), at(taken, index)];
      if (!wanted) return answer(ignoresExtra);
      if ((!offered || (offered.optional ?? offered.rest)) && !wanted.optional && !wanted.rest)
        return answer(ignoresExtra && offered?.rest === true);
      if (!offered) return yes;
      if (offered.rest && wanted.rest && this.equivalence.same(offered.type, wanted.type)) return yes;
      const type = this.#table.argumentType(wanted);
      return this.fits(
        this.#table.argumentType(offered),
        wanted.optional ? unionOf3([type, import_chunk_XJBYQKZY.undefinedType]) : type,
        fromOld
      );
    });
  }
  #fitsObject(source2, target, fromOld) {
    const table = this.#table;
    const wanted = table.shapeOf(target);
    if (!wanted || isKeyword3(source2, "null", "undefined", "void", "unknown")) return no;
    if (target.kind === "named") {
      const ancestor = source2.kind === "named" && this.pairing.ancestors(source2).find((it) => this.equivalence.sharedName(it, target));
      if (ancestor) return fromOld && this.#losesMembers(source2, wanted) ? no : this.fits(ancestor, target, fromOld);
      const standard = fitsStandardType(table, source2, target, (one, other) => this.fits(one, other, fromOld));
      if (standard !== void 0) return standard;
      if (this.pairing.isIrreplaceable(target)) return no;
    }
    const offered = table.shapeOf(source2);
    if (offered && source2.kind === "named" && lacksIndex(offered, wanted)) return no;
    if (offered) return this.#fitsShape(offered, wanted, fromOld, this.#isWrittenOut(source2));
    const isEmpty = wanted.members.length + wanted.calls.length + wanted.constructs.length === 0;
    const isOfPrimitive = wanted.members.length > 0 && wanted.members.every(({ name }) => /^(length|toString|valueOf|\[key: number\]|\[Symbol.iterator\])$/.test(name));
    return isEmpty ? yes : isOfPrimitive ? maybe : no;
  }
  /** Only consumers make its values, and their literals have members that the base type refuses. */
  #losesMembers(source2, base) {
    const flow = this.usage.of(source2.ref);
    if (!this.#isWrittenOut(source2) || flow?.in !== yes || flow.out === yes) return false;
    const names = new Set(base.members.map(({ name }) => name));
    const isClosed = names.size > 0 && !base.members.some(({ index }) => index);
    const { members = [] } = this.#table.shapeOf(source2) ?? {};
    return isClosed && members.some(({ name, method }) => !method && !names.has(name));
  }
  /** Consumers write values of it as literals, in which the compiler refuses unknown properties. */
  #isWrittenOut(type) {
    if (type.kind !== "named") return true;
    if (this.usage.isHandle(type.ref) || this.#table.get(type.ref).from !== void 0) return false;
    return !this.#table.ancestors(type).some(({ ref }) => this.#table.get(ref).name === "Error");
  }
  #fitsShape(source2, target, fromOld, isWrittenOut) {
    const offered = new Map(source2.members.map((member) => [member.name, member]));
    const wanted = this.equivalence.ownMembers(target, source2);
    const isPartlyKnown = [...source2.bases, ...target.bases].some((base) => !this.#table.shapeOf(base));
    const lacks = wanted.some(
      (it) => !offered.has(it.name) && !it.index && (!it.optional || !fromOld) && !isImplied(it, source2)
    );
    const names = new Set(target.members.map(({ name }) => name));
    const isClosed = target.members.length > 0 && !target.members.some(({ index }) => index);
    const hasExcess = fromOld && isClosed && source2.members.some(({ name }) => !names.has(name));
    if (lacks || hasExcess && isWrittenOut) return isPartlyKnown ? maybe : no;
    const byPurpose = hasExcess && target.members.every(({ optional }) => optional) ? maybe : yes;
    const byMembers = every(wanted, (member) => {
      const matches = member.index ? source2.members.filter((it) => it.index ?? !names.has(it.name)) : [offered.get(member.name) ?? []].flat();
      return every(matches, ({ type, optional }) => {
        if (optional && !member.optional && !member.index) return no;
        return this.fits(type, member.optional ? unionOf3([member.type, import_chunk_XJBYQKZY.undefinedType]) : member.type, fromOld);
      });
    });
    if (byMembers === no) return no;
    const byBases = every(
      this.equivalence.sharedBases(source2, target),
      (pair) => this.#fitsByArguments(...pair, fromOld)
    );
    const bySignatures = every(
      ["calls", "constructs"],
      (key) => every(target[key], (signature) => some(source2[key], (candidate) => this.serves(candidate, signature, fromOld)))
    );
    return least(least(byMembers, byBases), least(bySignatures, byPurpose));
  }
  /** Whether a function with one signature takes every call of another, and gives what that one gives. */
  serves(offered, wanted, fromOld) {
    const { length } = offered.typeParameters;
    const ways = length > 0 && length === wanted.typeParameters.length ? [true, false] : [false];
    return some(ways, (byPosition) => this.#servesWith(offered, wanted, fromOld, byPosition));
  }
  /** A signature keeps its variables for every candidate, so that answers about its types are found again. */
  #opened = (0, import_chunk_ZK5EV5ZG.memoize)((signature) => {
    const [bindings] = this.pairing.align(signature.typeParameters, []);
    return { target: (0, import_chunk_XJBYQKZY.mapSignature)(signature, (0, import_chunk_XJBYQKZY.substitution)(bindings)), variables: [...bindings.values()] };
  });
  #servesWith(offered, wanted, fromOld, byPosition) {
    const { target, variables } = this.#opened(wanted);
    const shared = byPosition ? variables : [];
    const bindings = new Map(
      offered.typeParameters.flatMap(({ id }, index) => shared[index] ? [[id, shared[index]]] : [])
    );
    inferArguments(this.#table, offered, target, bindings, (type, bound) => this.fits(type, bound, !fromOld) !== no);
    const source2 = (0, import_chunk_XJBYQKZY.mapSignature)(offered, (0, import_chunk_XJBYQKZY.substitution)(bindings));
    if (source2.abstract && !target.abstract || source2.protected && !target.protected) return no;
    const byParameters = this.#fitsPositions(
      this.#table.parametersOf(target),
      this.#table.parametersOf(source2),
      !fromOld,
      true
    );
    if (byParameters === no) return no;
    const byBounds = every(
      source2.typeParameters,
      ({ id, constraint }) => constraint ? this.fits(bindings.get(id) ?? import_chunk_XJBYQKZY.unknown, constraint, !fromOld) : yes
    );
    const byResult = this.#servesResult(source2, target, fromOld);
    const isGuess = byParameters === maybe && infersThroughMapping(this.#table, offered);
    return least(least(byParameters, byBounds), isGuess ? maybe : byResult);
  }
  #servesResult(source2, { guard, returns }, fromOld) {
    if (!guard) return isKeyword3(returns, "void") ? yes : this.fits(source2.returns, returns, fromOld);
    if (source2.guard?.parameter !== guard.parameter || source2.guard.asserts !== guard.asserts) return no;
    return guard.type ? this.fits(source2.guard.type ?? import_chunk_XJBYQKZY.unknown, guard.type, fromOld) : yes;
  }
};
function isUnread(type) {
  return type.kind === "unresolved" || isKeyword3(type, "unread", "circular");
}
function isBeyond(value, target) {
  if (target.kind !== "operation" || target.operands[0]?.kind !== "variable") return false;
  const isList = value.kind === "array" || value.kind === "tuple";
  return /^(index|keyof)$/.test(target.operator) && (isKeyword3(value, "null", "undefined") || isList && target.operator === "keyof");
}
function isGeneric(type) {
  return type.kind === "variable" || type.kind === "operation" || isUnread(type);
}
function lacksIndex(source2, target) {
  const isStrict = target.members.some(({ index, type }) => index && !isKeyword3(type, "any"));
  return isStrict && !source2.members.some(({ index }) => index);
}
var Walk = class {
  constructor(pairing, compare, isOpen) {
    this.pairing = pairing;
    this.compare = compare;
    this.isOpen = isOpen;
    this.table = pairing.table;
    this.usage = new Usage(this.table, pairing.old);
    this.printer = new import_chunk_7LIIFBW3.Printer(this.table);
    this.strict = new Equivalence(pairing);
    this.byName = new Equivalence(pairing, { namesakes: true });
    this.bySpelling = new Equivalence(pairing, { namesakes: true, spelling: true });
    this.subtyping = new Subtyping(pairing, this.byName, this.usage);
  }
  pairing;
  compare;
  isOpen;
  table;
  usage;
  printer;
  /** Sees through every unexported type. */
  strict;
  /** Leaves unexported types of one name to be compared once, on their own. */
  byName;
  /** Also leaves a computed type to those that it is computed from. */
  bySpelling;
  subtyping;
  drafts = [];
  namesakes = /* @__PURE__ */ new Map();
  /** The pairs of named types that were gone into already. */
  entered = /* @__PURE__ */ new Set();
  compareTypes(oldType, newType, context) {
    this.compare(this, oldType, newType, context);
  }
  /** Compares one symbol. If that takes too many steps, the symbol is left for a person to review. */
  withinBudget(context, compare) {
    if (!this.pairing.budget.allows(compare)) this.judge("abandoned", {}, context);
  }
  judge(name, pair, context) {
    this.drafts.push(...judge(name, pair, context));
  }
};
function compareViews(oldView, unmarkedView, { isOneSided, isOpen }) {
  const walk = new Walk(new Pairing(oldView, unmarkedView), compareTypes, isOpen);
  const newView = walk.pairing.next;
  const pairs = changedExports(walk).filter((pair) => !isOneSided((pair.old ?? pair.new).scope));
  const compared = /* @__PURE__ */ new Set();
  const alone = new Set(
    pairs.flatMap(
      (pair) => pair.old && pair.new && Boolean(pair.old.namespace) === Boolean(pair.new.namespace) ? [] : exportKey(pair.old ?? pair.new)
    )
  );
  const openScopes = new Set(newView.exports.filter(({ name }) => name.includes("* from ")).map(({ scope }) => scope));
  const byKey = new Map(pairs.map((pair) => [exportKey(pair.old ?? pair.new), pair]));
  for (const { old: oldExport, new: newExport } of pairs) {
    const item = oldExport ?? newExport;
    const exports = { old: oldExport, new: newExport };
    const parent = item.name.includes(".") ? byKey.get(exportKey({ ...item, name: item.name.replace(/\.[^.]*$/, "") })) : void 0;
    if (parent && alone.has(exportKey(parent.old ?? parent.new)) && isToldByParent(walk, { old: parent.old, new: parent.new }, item))
      continue;
    const context = exportContext(walk, exports, item);
    walk.judge(
      "tags",
      { old: oldExport && notesOf(walk, oldExport), new: newExport && notesOf(walk, newExport) },
      { ...context, unstable: void 0 }
    );
    const mayRemain = openScopes.has(item.scope) && !item.missing;
    walk.judge("export", { ...exports, mayRemain, isRedeclared: isRedeclared(walk, item) }, context);
    for (const meaning of ["type", "value"]) {
      const [oldRef, newRef] = [oldExport?.[meaning]?.ref, newExport?.[meaning]?.ref];
      const areOfOneSort = oldRef && newRef && (0, import_chunk_XJBYQKZY.isValueForm)(walk.table.get(oldRef).form) === (0, import_chunk_XJBYQKZY.isValueForm)(walk.table.get(newRef).form);
      if (!areOfOneSort || compared.has(`${oldRef}
${newRef}`)) continue;
      compared.add(`${oldRef}
${newRef}`);
      compareDeclarations(walk, oldRef, newRef, {
        scope: item.scope,
        symbol: item.name,
        exports,
        unstable: context.unstable
      });
    }
  }
  compareDependencies(walk, oldView, newView);
  for (const { old: oldRef, new: newRef, user } of walk.namesakes.values()) {
    compareDeclarations(walk, oldRef, newRef, {
      scope: user.scope,
      symbol: walk.table.get(oldRef).name,
      unstable: user.unstable
    });
  }
  return walk;
}
function changedExports(walk) {
  const { old, next, newExports } = walk.pairing;
  const [edited, removed] = [[], []];
  const kept = /* @__PURE__ */ new Set();
  for (const oldExport of old.exports) {
    const newExport = newExports.get(oldExport);
    if (newExport) kept.add(newExport);
    if (!newExport) removed.push({ old: oldExport });
    else if (!isUntouched(walk, oldExport, newExport)) edited.push({ old: oldExport, new: newExport });
  }
  return [...edited, ...removed, ...next.exports.filter((item) => !kept.has(item)).map((item) => ({ new: item }))];
}
function isUntouched({ pairing }, oldExport, newExport) {
  const isKept = (before, after) => before && after ? pairing.areUntouched(before.ref, after.ref) : before === after;
  return ["namespace", "missing", "deprecated", "unstable"].every((key) => oldExport[key] === newExport[key]) && isKept(oldExport.type, newExport.type) && isKept(oldExport.value, newExport.value);
}
function isRedeclared({ table }, { type, value }) {
  const declarations = [type ?? [], value ?? []].flat().map(({ ref }) => table.get(ref));
  const addsNothing = ({ augments, form, body, bases }) => augments && (form === "const" || (0, import_chunk_XJBYQKZY.childrenOf)(body).length + bases.length === 0);
  return declarations.length > 0 && declarations.every(addsNothing);
}
function isToldByParent({ table }, { old: oldExport, new: newExport }, item) {
  if (!oldExport || !newExport) return true;
  const value = (oldExport.namespace ? newExport : oldExport).value;
  const shape = value && table.shapeOf({ kind: "named", ref: value.ref, args: [] });
  return shape?.members.some(({ name }) => item.name.endsWith(`.${name}`)) ?? false;
}
function notesOf({ table }, item) {
  const all = [item, ...[item.type ?? [], item.value ?? []].flat().map(({ ref }) => table.get(ref))];
  return { deprecated: all.find((it) => it.deprecated)?.deprecated, unstable: all.find((it) => it.unstable)?.unstable };
}
function exportContext(walk, exports, item) {
  const refOf = (side) => (side?.type ?? side?.value)?.ref;
  const refs = { old: refOf(exports.old), new: refOf(exports.new) };
  const show = (side) => {
    const ref2 = refOf(side);
    const isErased = ref2 && !side?.value && !/^(alias|interface)$/.test(walk.table.get(ref2).form);
    if (isErased && exports.old && exports.new) return `export type { ${item.name} }`;
    return side && (ref2 ? summaryOf(walk, ref2, side.name) : side.namespace ? `namespace ${side.name}` : `export ${side.name}`);
  };
  const ref = refs.old ?? refs.new;
  return {
    scope: item.scope,
    symbol: item.name,
    exports,
    refs,
    noun: ref ? nounOf(walk.table.get(ref)) : item.namespace ? "the namespace" : "the export",
    steps: [],
    flow: output,
    unstable: exports.old && notesOf(walk, exports.old).unstable,
    at: exports.new?.at ?? exports.old?.at,
    origin: ref ? { key: JSON.stringify(refs), depth: 0 } : void 0,
    isWhole: true,
    show: () => ({ old: show(exports.old), new: show(exports.new) })
  };
}
function compareDependencies(walk, oldView, newView) {
  const read = ({ declarations }) => (0, import_chunk_ZK5EV5ZG.groupBy)(
    Object.entries(declarations).filter(([, { from, shallow }]) => from !== void 0 && !shallow),
    ([, { from, name, form }]) => `${from} ${name} ${(0, import_chunk_XJBYQKZY.isValueForm)(form)}`
  );
  const successors = read(newView);
  const start = walk.drafts.length;
  for (const [key, [[oldRef, { from, name }], ...others]] of read(oldView)) {
    const [successor, ...rivals] = successors.get(key) ?? [];
    if (!successor || others.length + rivals.length > 0 || walk.pairing.areUntouched(oldRef, successor[0])) continue;
    compareDeclarations(walk, oldRef, successor[0], { scope: ".", symbol: `import("${from}").${name}` });
  }
  for (const draft of walk.drafts.splice(start)) if (draft.severity !== "compatible") walk.drafts.push(draft);
}
function compareApis(oldApi, newApi) {
  const unchecked = uncheckedIn(oldApi, newApi);
  if ((0, import_chunk_7LIIFBW3.isSameData)(oldApi, newApi)) return { findings: [], unchecked };
  const listings = { old: new Listing(oldApi), new: new Listing(newApi) };
  const shared = new Set(
    (0, import_chunk_ZK5EV5ZG.pairUp)(oldApi.entryPoints, newApi.entryPoints, [({ subpath }) => subpath]).flatMap(
      (it) => it.old && it.new ? it.old.subpath : []
    )
  );
  const isOneSided = (scope) => scope.startsWith(".") && !shared.has(scope);
  const viewOf = ({ views }, condition) => views.find(({ conditions: conditions2 }) => conditions2.includes(condition)) ?? views[0];
  const isServed = (condition) => condition !== "require" || [oldApi, newApi].every((api) => api.entryPoints.some((it) => it.conditions.includes(condition)));
  const conditions = (0, import_chunk_ZK5EV5ZG.unique)([...oldApi.views, ...newApi.views].flatMap((view) => view.conditions)).filter(isServed);
  const groups = (0, import_chunk_ZK5EV5ZG.groupBy)(
    conditions,
    (it) => `${oldApi.views.indexOf(viewOf(oldApi, it))} ${newApi.views.indexOf(viewOf(newApi, it))}`
  );
  const found = [...groups.values()].flatMap((group) => {
    const shown = {
      old: { listing: listings.old, view: viewOf(oldApi, group[0]) },
      new: { listing: listings.new, view: viewOf(newApi, group[0]) }
    };
    return findingsIn(shown, { isOneSided, isOpen: newApi.open === true }).map((it) => ({ ...it, conditions: group }));
  });
  return { findings: [...compareEntryPoints(oldApi, newApi), ...mergeConditions(found, conditions)], unchecked };
}
function findingsIn(shown, reach) {
  if ((0, import_chunk_7LIIFBW3.isSameView)(shown.old.view, shown.new.view)) return [];
  const walk = compareViews(shown.old.view, shown.new.view, reach);
  if (walk.drafts.length === 0) return [];
  const evidence = new Evidence(walk.table, shown);
  return mergeDrafts(walk.drafts).map(({ draft, others, followers = [] }) => {
    const listed = [draft, ...others].filter(({ isUnlisted }) => !isUnlisted).map(({ target }) => target);
    return { draft, finding: findingOf(draft, evidence.linesFor(listed), [...others, ...followers]) };
  });
}
function uncheckedIn(...apis) {
  const entries = apis.flatMap(({ views }) => views.flatMap((view) => Object.entries(view.unresolved)));
  if (entries.length === 0) return [];
  const causes = (0, import_chunk_ZK5EV5ZG.unique)(
    entries.flatMap(([, names]) => names.map((name) => /import\(("[^"]+")\)/.exec(name)?.[1] ?? name))
  ).sort();
  const trouble = (0, import_chunk_ZK5EV5ZG.unique)(apis.flatMap((api) => api.trouble ?? []));
  const hint = 'Install the dependencies first, declare what is missing in package.json, or set "build" in the config to a command that generates it.';
  return [
    {
      symbols: (0, import_chunk_ZK5EV5ZG.unique)(entries.map(([symbol]) => symbol)).sort(),
      message: [`Could not resolve ${(0, import_chunk_WZGND2K7.andMore)(causes, 5)}.`, ...trouble, hint].join(" ")
    }
  ];
}
