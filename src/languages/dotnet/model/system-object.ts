import type { ApiMember, ApiType } from "./api.js";
import { memberKey } from "./ids.js";

const name = "System.Object";

function virtualMethod(method: Pick<ApiMember, "name" | "type" | "parameters">): ApiMember {
  return { kind: "method", visibility: "public", virtual: true, key: memberKey(method), ...method };
}

/** The base that snapshots leave out, with the members that a type can override. */
export const objectType: ApiType = {
  kind: "class",
  name,
  namespace: "System",
  visibility: "public",
  members: [
    virtualMethod({ name: "Equals", type: "System.Boolean", parameters: [{ name: "obj", type: `${name}?` }] }),
    virtualMethod({ name: "GetHashCode", type: "System.Int32" }),
    virtualMethod({ name: "ToString", type: "System.String?" }),
  ],
};
