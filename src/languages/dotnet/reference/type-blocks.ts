/** Writes a type with its members and nested types. */
import { groupBy } from "../../../support/collections.js";
import { compareText } from "../../../support/text.js";
import { symbolName } from "../listing/index.js";
import type { ApiMember, ApiType } from "../model/api.js";
import type { Library } from "../model/library.js";
import { erased } from "../model/signatures.js";
import { definitionName } from "../model/type-ref.js";
import type { AssemblyScope } from "./assembly-scope.js";
import type { SourceWriter } from "./declarations.js";
import { type BlockToWrite, splitByBlock } from "./extensions.js";
import { baseConstructors, finalizer, hiddenMembers } from "./hidden-members.js";
import { MemberFitter, membersToWrite } from "./members.js";
import { type Declaration, Declarations, type SourceText } from "./source-text.js";
import { Unwritable } from "./spelling.js";

export class TypeBlocks {
  readonly warnings = new Set<string>();
  private readonly declarations: Declarations;
  private readonly nested: ReadonlyMap<string | undefined, ApiType[]>;

  constructor(
    private readonly library: Library,
    private readonly scope: AssemblyScope,
    private readonly showsInternals: boolean,
    /** The cause for each type that is left out. */
    private readonly leftOut: ReadonlyMap<string, string>,
  ) {
    this.declarations = new Declarations(scope);
    const sorted = library.api.types.toSorted((left, right) => compareText(left.name, right.name));
    this.nested = groupBy(sorted, ({ declaringType }) => declaringType);
  }

  /** Why the type cannot be declared; undefined where it can. An interface that it cannot name is only left out. */
  whyUnwritable(type: ApiType): string | undefined {
    const outer = type.declaringType === undefined ? undefined : this.scope.whyUnusable(type.declaringType);
    const header = this.attempt((writer) => writer.types.name(type.name) + writer.header({ ...type, interfaces: [] }));
    this.scope.lostAttributes.clear();
    return outer ?? (typeof header === "string" ? header : undefined);
  }

  write(out: SourceText, type: ApiType): void {
    out.separate();
    const name = displayName(type);
    const cause = this.leftOut.get(type.name);
    if (cause) return this.leaveOut(out, name, cause);
    const interfaces = type.interfaces?.filter((ref) => {
      const attempt = this.attempt((writer) =>
        writer.types.text(ref, { type: type.typeParameters, method: undefined }),
      );
      if (typeof attempt === "string") this.leaveOut(out, `The interface ${definitionName(ref)} of ${name}`, attempt);
      return typeof attempt !== "string";
    });
    const fitted = type.kind === "delegate" ? this.withFittedInvoke(type) : type;
    const header = this.declare(
      out,
      () => name,
      (writer) => writer.header({ ...fitted, interfaces }),
    );
    if (!header) return;
    if (type.kind === "delegate") return out.add({ ...header, text: `${header.text};` });
    const nested = this.nested.get(type.name) ?? [];
    out.block(header, () => {
      const dropped = new Set(type.interfaces?.filter((ref) => !interfaces?.includes(ref)).map(erased));
      this.writeMembers(out, type, nested, dropped);
      for (const inner of nested) this.write(out, inner);
    });
  }

  private withFittedInvoke(type: ApiType): ApiType {
    return { ...type, members: type.members.map((member) => this.fitterFor(type, []).fit(member)) };
  }

  private fitterFor(type: ApiType, nested: readonly ApiType[]): MemberFitter {
    return new MemberFitter(type, nested, (member) =>
      this.warnings.add(`A parameter of ${displayName(type, member)} was renamed, because C# does not allow its name.`),
    );
  }

  private writeMembers(out: SourceText, type: ApiType, nested: ApiType[], dropped: ReadonlySet<string>): void {
    const fitter = this.fitterFor(type, nested);
    const members = membersToWrite(type).flatMap((member) => this.asInterfaceHasIt(member, dropped));
    const { plain, blocks } = splitByBlock(type, members);
    for (const member of [...plain, ...hiddenMembers(this.library, type, this.showsInternals)]) {
      let fitted: ApiMember | undefined;
      const initializer = member.kind === "constructor" ? this.initializer(type, member) : "";
      const print = (writer: SourceWriter) => writer.definition(type, (fitted ??= fitter.fit(member)), initializer);
      const declaration = this.declare(out, () => displayName(type, member), print);
      if (declaration) out.add(declaration);
    }
    for (const text of finalizer(type)) out.add({ text });
    for (const block of blocks) this.writeExtensionBlock(out, type, block);
  }

  /** A block without visible members is written too, since the compiler gives it public types. */
  private writeExtensionBlock(out: SourceText, type: ApiType, block: BlockToWrite): void {
    const { receiver, typeParameters, members } = block;
    const printHeader = (writer: SourceWriter) => writer.blockHeader(receiver, typeParameters);
    const attempt = this.attempt(printHeader);
    this.scope.lostAttributes.clear();
    if (typeof attempt === "string") {
      for (const { original } of members) this.leaveOut(out, displayName(type, original), attempt);
      return;
    }
    const header = this.declare(out, () => `an extension block of ${displayName(type)}`, printHeader);
    out.block(header ?? attempt, () => {
      for (const { member, original } of members) {
        const print = (writer: SourceWriter) => writer.definition({ ...type, typeParameters }, member);
        const declaration = this.declare(out, () => displayName(type, original), print);
        if (declaration) out.add(declaration);
      }
    });
  }

  /** Nothing for the explicit implementation of a member that the source lacks. */
  private asInterfaceHasIt(member: ApiMember, dropped: ReadonlySet<string>): ApiMember[] {
    if (!member.implements) return [member];
    if (dropped.has(erased(member.implements))) return [];
    const owner = this.library.ancestor(member.implements);
    if (!this.library.types.has(owner.name)) return [member];
    const declared = this.library.memberOf(owner, member);
    return declared
      ? [{ ...member, getter: declared.getter && member.getter, setter: declared.setter && member.setter }]
      : [];
  }

  private initializer(type: ApiType, constructor: ApiMember): string {
    for (const parameters of baseConstructors(this.library, type, constructor)) {
      const call = this.attempt((writer) => writer.argumentsFor(parameters, type));
      if (typeof call !== "string") return call.text && ` : base(${call.text})`;
    }
    return "";
  }

  /** Leaves a comment in the place of what cannot be written. */
  declare(out: SourceText, name: () => string, print: (writer: SourceWriter) => string): Declaration | undefined {
    const attempt = this.attempt(print);
    const lost = [...this.scope.lostAttributes];
    this.scope.lostAttributes.clear();
    if (typeof attempt === "string") return void this.leaveOut(out, name(), attempt);
    for (const [attribute, cause] of lost) this.leaveOut(out, `The attribute ${attribute} on ${name()}`, cause);
    return attempt;
  }

  /** A string is the reason why it cannot be written. */
  private attempt(print: (writer: SourceWriter) => string): Declaration | string {
    try {
      return this.declarations.write(print);
    } catch (error) {
      if (error instanceof Unwritable) return error.message;
      throw error;
    }
  }

  private leaveOut(out: SourceText, name: string, cause: string): void {
    const message = `${name} was left out, because ${cause}.`;
    this.warnings.add(message);
    out.comment(message);
  }
}

function displayName(type: ApiType, member?: ApiMember): string {
  return (type.namespace && `${type.namespace}.`) + symbolName(type, member);
}
