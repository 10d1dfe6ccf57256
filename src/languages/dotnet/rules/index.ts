import { RuleSet } from "../../kit/rule.js";
import * as assembly from "./assembly.js";
import * as attributes from "./attributes.js";
import * as generics from "./generics.js";
import * as inheritance from "./inheritance.js";
import * as interfaces from "./interfaces.js";
import * as known from "./known-attributes.js";
import * as lifecycle from "./lifecycle.js";
import * as modifiers from "./member-modifiers.js";
import * as members from "./member-presence.js";
import * as signature from "./member-signature.js";
import * as nullability from "./nullability.js";
import * as ambiguity from "./overload-ambiguity.js";
import * as overloads from "./overload-choice.js";
import * as overriding from "./overriding.js";
import * as packages from "./packages.js";
import * as parameterList from "./parameter-list.js";
import * as parameters from "./parameter-modifiers.js";
import type { Cases, Result, Rule, RuleData } from "./rule.js";
import * as structs from "./structs.js";
import * as annotations from "./type-annotations.js";
import * as types from "./type-presence.js";
import * as shape from "./type-shape.js";
import * as visibility from "./visibility.js";

/** Where only the first answer counts, or the first leads a joint finding, the special case stands before the general. */
const registered: Rule[] = [
  assembly.assemblyKeyChanged,
  assembly.assemblyCultureChanged,
  assembly.assemblyVersionLowered,
  assembly.initMarkerMoved,
  assembly.dependencyTypesMoved,

  types.typeAdded,
  types.typeRemoved,
  types.typeForwarded,
  types.typeParameterCountChanged,
  shape.typeKindChanged,
  shape.typeSealed,
  shape.typeMadeAbstract,
  shape.typeMadeStatic,
  shape.typeModifiersChanged,
  shape.recordChanged,
  shape.enumUnderlyingTypeChanged,
  structs.structReadonlyRemoved,
  structs.refStructChanged,
  structs.structNoLongerUnmanaged,
  structs.structFieldsReordered,
  visibility.visibilityReduced,
  visibility.visibilityExpanded,

  inheritance.baseClassRemoved,
  inheritance.baseClassAdded,
  interfaces.interfaceRemoved,
  interfaces.interfaceAdded,
  interfaces.baseInterfaceAdded,
  interfaces.defaultImplementationRemoved,
  interfaces.defaultImplementationAdded,

  generics.typeParameterRenamed,
  generics.varianceRemoved,
  generics.varianceAdded,
  generics.constraintAdded,
  generics.constraintRemoved,

  members.abstractMemberAdded,
  members.interfaceMemberAdded,
  members.unionCaseAdded,
  modifiers.requiredAdded,
  structs.structFieldAdded,
  structs.structConstructorAdded,
  overriding.memberSealed,
  overriding.inheritedMemberHidden,
  ambiguity.overloadAmbiguous,
  overloads.overloadTakesCalls,
  members.defaultInterfaceMemberAdded,
  members.instanceFieldAdded,
  overriding.overrideAdded,
  overriding.overrideRemoved,
  overriding.memberMovedToBase,
  members.memberAdded,
  members.memberRemoved,
  members.accessorAdded,
  members.accessorRemoved,

  signature.memberKindChanged,
  signature.staticChanged,
  parameterList.parameterAdded,
  parameterList.parameterRemoved,
  parameterList.parametersReordered,
  parameterList.parameterTypeChanged,
  parameterList.refKindChanged,
  signature.memberTypeChanged,
  signature.refReturnChanged,

  overriding.virtualRemoved,
  overriding.virtualAdded,
  overriding.memberMadeAbstract,
  overriding.overrideMadeNew,
  modifiers.initChanged,
  modifiers.fieldMadeReadonly,
  modifiers.mutableFieldExposed,
  modifiers.volatileChanged,
  modifiers.constantChanged,
  modifiers.enumValueChanged,
  structs.memberReadonlyRemoved,
  modifiers.memberModifiersChanged,

  parameters.parameterRenamed,
  parameters.paramsRemoved,
  parameters.extensionRemoved,
  parameters.scopedChanged,
  parameters.parameterModifiersChanged,
  parameters.defaultChanged,
  parameters.defaultRemoved,
  parameters.defaultMoved,
  parameters.defaultAdded,

  nullability.nullabilityWarns,
  nullability.nullabilityAnnotated,
  nullability.nullabilityChanged,
  annotations.tupleNamesChanged,
  annotations.dynamicRemoved,

  lifecycle.obsoleteAdded,
  lifecycle.obsoleteError,
  lifecycle.obsoleteChanged,
  lifecycle.experimentalAdded,
  lifecycle.experimentalRemoved,

  known.flagsChanged,
  known.attributeUsageNarrowed,
  known.attributeUsageWidened,
  known.platformSupportReduced,
  known.platformSupportExtended,
  known.requirementAdded,
  overloads.overloadPriorityChanged,
  known.toolingAttributeChanged,
  attributes.attributeAdded,
  attributes.attributeRemoved,
  attributes.attributeChanged,

  packages.targetIncompatible,
  packages.runtimeAssetIncompatible,
  packages.targetDiffers,
  packages.assemblyMissing,
  packages.compileAssetMissing,
  packages.runtimeAssetMissing,
  packages.frameworkDropped,
  packages.runtimeDropped,
];

export const ruleSet = new RuleSet<Cases, RuleData, Result>(registered);
export const rulesById = new Map(registered.map((rule) => [rule.id, rule]));
