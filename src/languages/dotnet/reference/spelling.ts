/** Names and types as C# source must have them. Every name from an assembly passes through here. */
import { identifier } from "../listing/names.js";
import { type Generics, TypeWriter } from "../listing/type-text.js";
import { nestingLevels } from "../model/ids.js";
import type { Nullability, TypeNode } from "../model/type-node.js";

/** Says why C# cannot express a declaration. */
export class Unwritable extends Error {}

/** Follows each oblivious type in a declaration that has annotated ones too. */
export const obliviousMark = "\x01";

const validName = /^[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}\p{Pc}]*$/u;
const beyondBasicPlane = /[\ud800-\udfff]/;
/** These are keywords only in some places, most of them where a type's name goes. */
const contextual =
  /^(async|await|dynamic|extension|file|global|nint|notnull|nuint|partial|record|required|scoped|unmanaged|var|where|__\w+)$/;

export function isName(name: string): boolean {
  return validName.test(name) && !beyondBasicPlane.test(name);
}

export function spell(name: string): string {
  if (!isName(name)) throw new Unwritable(`"${name}" is not a valid name in C#`);
  return contextual.test(name) ? `@${name}` : identifier(name);
}

/** For a comment, where a line break would start code. */
export function inComment(text: string): string {
  return text.replace(/[^ -~]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export interface NameScope {
  /** The simple names that hide a namespace or a type of the same name somewhere in the source. */
  shadowing: ReadonlySet<string>;
  /** Why the source cannot use a type; undefined where it can. */
  whyUnusable(name: string): string | undefined;
  /** Takes each type that the source names. */
  use(name: string): void;
  /** `nint` is another spelling of `IntPtr` only from .NET 7 on. */
  hasNativeIntegers: boolean;
}

export class SourceTypeWriter extends TypeWriter {
  constructor(
    private readonly scope: NameScope,
    marksOblivious: boolean,
  ) {
    super({ namespaces: true, marksOblivious });
  }

  override name(name: string, typeArguments: readonly string[] = []): string {
    if (name === "dynamic") return name;
    const cause = this.scope.whyUnusable(name);
    if (cause) throw new Unwritable(cause);
    this.scope.use(name);
    const arities = name.split("+").map((level) => Number(/`(\d{1,3})$/.exec(level)?.[1] ?? 0));
    const levels = nestingLevels(name, typeArguments).map((level, index) => {
      const arity = arities[index] ?? 0;
      if (typeArguments.length > 0 && level.arguments.length !== arity) {
        throw new Unwritable(`the name of ${name} does not show its type parameters`);
      }
      const list = typeArguments.length > 0 ? level.arguments.join(", ") : ",".repeat(Math.max(arity - 1, 0));
      return level.name.split(".").map(spell).join(".") + (arity > 0 ? `<${list}>` : "");
    });
    const root = /^[^.+`]*/.exec(name)?.[0] ?? "";
    return (this.scope.shadowing.has(root) ? "global::" : "") + levels.join(".");
  }

  override mark(nullability: Nullability | undefined): string {
    return super.mark(nullability).replace("~", obliviousMark);
  }

  protected override variable(name: string): string {
    return spell(name);
  }

  protected override node(node: TypeNode, generics: Generics): string {
    if (node.kind === "modified") throw new Unwritable(`its signature has the custom modifier ${node.modifier}`);
    if (node.kind === "array" && node.rank === 1) throw new Unwritable("it uses an array with a lower bound");
    if (node.kind === "function" && !/^(unmanaged(\[\w+(, ?\w+)*\])?)?$/.test(node.convention)) {
      throw new Unwritable(`C# has no calling convention "${node.convention}"`);
    }
    const isNative = node.kind === "named" && /^System\.U?IntPtr$/.test(node.name);
    return isNative && !this.scope.hasNativeIntegers ? this.name(node.name) : super.node(node, generics);
  }
}
