import { inLine, markName } from "../../../model/names.js";
import type { ApiMember, ApiType, DotnetApi } from "../model/api.js";
import { typeLines } from "./index.js";

/** A parameter's name is part of the API, since callers can write it. A type parameter's is not. */
export function listWithMarks({ types }: DotnetApi): string[] {
  return types.flatMap((type) => {
    const shown = (members: ApiMember[]) =>
      members.filter((it) => type.typeParameters ?? it.typeParameters).map(marked);
    const [members, explicitMembers] = [shown(type.members), shown(type.explicitMembers ?? [])];
    return type.typeParameters || members.length + explicitMembers.length > 0
      ? typeLines({ ...marked(type), members, explicitMembers })
      : [];
  });
}

function marked<Owner extends ApiType | ApiMember>(owner: Owner): Owner {
  const typeParameters = owner.typeParameters?.map((it) => ({
    ...it,
    name: markName({ name: it.name, variable: inLine }),
  }));
  return { ...owner, typeParameters };
}
