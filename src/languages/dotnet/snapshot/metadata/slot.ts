import { nodeInId } from "../../model/ids.js";
import type { TypeNode } from "../../model/type-node.js";

/**
 * The type of a field, parameter or result, less the modifiers that stand for C# keywords. Within an assembly equal
 * types are one slot, so whatever is worked out for one holds for all its uses.
 */
export class Slot {
  private derived: Map<Slot | string, Slot> | undefined;
  private knownId: string | undefined;

  constructor(
    readonly type: TypeNode,
    readonly byRef = false,
    /** Simple names, such as `IsVolatile`. */
    readonly keywordModifiers: readonly string[] = noModifiers,
  ) {}

  /** As the parameter list of a documentation ID spells it. */
  get id(): string {
    return (this.knownId ??= this.byRef ? `${nodeInId(this.type)}@` : nodeInId(this.type));
  }

  /** The slot that `make` makes of this one. `step` names what it does, as the next type argument or in words. */
  derive<Step extends Slot | string>(step: Step, make: (from: Slot, step: Step) => Slot): Slot {
    let slot = (this.derived ??= new Map<Slot | string, Slot>()).get(step);
    if (!slot) this.derived.set(step, (slot = make(this, step)));
    return slot;
  }
}

const noModifiers: readonly string[] = [];
