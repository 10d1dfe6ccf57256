/** What consumers can do with a declaration: see it, construct it, derive from it, override it. */
import type { Annotated, ApiMember, ApiType, Visibility } from "./api.js";
import type { Both, MemberIn, TypeIn } from "./cases.js";
import { instantiate } from "./signatures.js";

export function hasAttribute({ attributes }: Annotated, name: string): boolean {
  return attributes?.some(({ type }) => type === name) ?? false;
}

export function isProtected({ visibility }: { visibility: Visibility }): boolean {
  return visibility === "protected" || visibility === "protected internal";
}

export function constructorsOf({ library, type }: TypeIn): readonly ApiMember[] {
  return library.overloads(type, ".ctor");
}

export function isCopyConstructor({ library, type, member }: MemberIn): boolean {
  const [only, ...more] = member.kind === "constructor" ? (member.parameters ?? []) : [];
  return only !== undefined && more.length === 0 && library.ancestor(only.type).name === type.name;
}

export function canConstruct(side: TypeIn): boolean {
  return !side.type.abstract && constructorsOf(side).some((constructor) => !isProtected(constructor));
}

/** Whether a consumer can write a class that derives from this very type, or implements it. */
export function canDerive(side: TypeIn): boolean {
  const { type } = side;
  if (type.hiddenAbstract || hasAttribute(type, "System.Runtime.CompilerServices.IsClosedTypeAttribute")) return false;
  if (type.kind === "interface") return true;
  return type.kind === "class" && !type.sealed && !type.static && constructorsOf(side).length > 0;
}

const knownOpenSubclasses = new WeakMap<readonly ApiType[], ApiType[]>();

/** Those at any depth that consumers can derive from. */
function openSubclasses({ library, type }: TypeIn): ApiType[] {
  if (type.kind !== "class" || type.sealed) return [];
  const all = library.descendants(type);
  const open = knownOpenSubclasses.get(all) ?? all.filter((each) => canDerive({ library, type: each }));
  knownOpenSubclasses.set(all, open);
  return open;
}

/** As `canDerive`, but a subclass in the library may be the way in. */
export function canInherit(side: TypeIn): boolean {
  return canDerive(side) || openSubclasses(side).length > 0;
}

/** False for a protected nested type that no consumer's class inherits, and for all inside it. */
export function canSee({ library, type }: TypeIn): boolean {
  const nesting = library.nesting(type);
  return nesting.every((inner, index) => {
    const outer = nesting[index + 1];
    return !outer || !isProtected(inner) || canInherit({ library, type: outer });
  });
}

/** Tests the member as each type has it that consumers can derive from: its own, or a subclass that overrides it. */
function someHeir({ library, type, member }: MemberIn, test: (member: ApiMember, heir: ApiType) => boolean): boolean {
  if (canDerive({ library, type }) && test(member, type)) return true;
  return openSubclasses({ library, type }).some((heir) => {
    const base = library.bases(heir).find(({ name }) => name === type.name);
    const like = instantiate(member, base?.arguments ?? []);
    const own = library.overloads(heir, like.name).find(({ key }) => key === like.key);
    return test(own ?? library.inheritedMember(heir, like)?.member ?? like, heir);
  });
}

/** Whether consumers may have written a body to this signature: an override, an implementation or a lambda. */
export function canOverride(side: MemberIn): boolean {
  if (side.type.kind === "delegate") return true;
  return side.member.virtual === true && someHeir(side, ({ virtual }) => virtual === true);
}

/** Whether types that consumers wrote against `old` would have to give this member a body. */
export function mustOverride(side: MemberIn, old: TypeIn): boolean {
  const isNewBurden = ({ abstract, name, key }: ApiMember, heir: ApiType) => {
    const type = old.library.types.get(heir.name);
    if (!abstract || !type || !canDerive({ library: old.library, type })) return false;
    // A subclass may have asked for the member already, before it moved up.
    return heir === side.type || !old.library.overloads(type, name).some((each) => each.key === key && each.abstract);
  };
  return side.member.abstract === true && someHeir(side, isNewBurden);
}

/** The type changed in a way that alters its members' modifiers too, so that those need no finding of their own. */
export function isReshaped({ old, new: next }: Both<TypeIn>): boolean {
  const traits = ["kind", "static", "abstract", "sealed", "record", "readonly"] as const;
  return traits.some((trait) => old.type[trait] !== next.type[trait]);
}

export function isExperimental({ library, type, member }: TypeIn & { member?: ApiMember }): boolean {
  return [library.api, ...library.nesting(type), member].some((each) => each?.experimental !== undefined);
}
