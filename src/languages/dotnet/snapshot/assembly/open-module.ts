import type { Visibility } from "../../model/api.js";
import { TypeFlags } from "../metadata/flags.js";
import { type FileInput, pathOf, readMetadataBytes } from "../metadata/image.js";
import { Metadata } from "../metadata/metadata.js";
import { typeDefOrRef } from "../metadata/schema.js";
import { Signatures } from "../metadata/signatures.js";
import type { Tables } from "../metadata/tables.js";
import { TypeNames } from "../metadata/type-names.js";
import { AttributeReader } from "./attribute-reader.js";
import type { Module, Resolution } from "./module.js";
import { accessOfType, generatedName, type SurfaceFilter } from "./surface.js";

export interface AssemblyFile {
  metadata: Metadata;
  names: TypeNames;
}

export function openAssembly(input: FileInput): AssemblyFile {
  const metadata = new Metadata(pathOf(input), readMetadataBytes(input));
  return { metadata, names: new TypeNames(metadata) };
}

const longestForwarding = 16;

export class OpenModule implements Module {
  readonly metadata: Metadata;
  readonly tables: Tables;
  readonly names: TypeNames;
  readonly signatures: Signatures;
  readonly attributes: AttributeReader;
  private readonly visibilities: (Visibility | false | undefined)[];
  private readonly resolutions = new Map<string, Resolution>();

  constructor(
    { metadata, names }: AssemblyFile,
    readonly surface: SurfaceFilter,
    readonly openReference: (assembly: string) => Module | undefined,
  ) {
    this.metadata = metadata;
    this.tables = metadata.tables;
    this.names = names;
    this.visibilities = new Array<undefined>(metadata.tables.TypeDef.rows + 1);
    this.signatures = new Signatures(metadata, names);
    this.attributes = new AttributeReader(this);
  }

  get name(): string {
    const { Assembly, Module } = this.tables;
    return this.metadata.string(Assembly.rows > 0 ? Assembly.name.at(1) : Module.name.at(1));
  }

  visibilityOf(type: number): Visibility | undefined {
    return (this.visibilities[type] ??= this.findVisibility(type) ?? false) || undefined;
  }

  private findVisibility(type: number): Visibility | undefined {
    const { flags } = this.tables.TypeDef;
    const { defined } = this.names;
    const access = accessOfType[flags.at(type) & TypeFlags.visibility] ?? 0;
    if (!this.surface.visibilities(false)[access] || generatedName.test(defined.fullName(type))) return undefined;
    const outer = defined.enclosing(type);
    if (outer && !this.visibilityOf(outer)) return undefined;
    if (this.surface.internals && this.attributes.ofType(type).embedded) return undefined;
    return this.surface.visibilities(outer !== 0 && (flags.at(outer) & TypeFlags.sealed) !== 0)[access];
  }

  ownRow(name: string): number {
    const token = this.signatures.tokens.get(name);
    return token !== undefined && typeDefOrRef.table(token) === "TypeDef" ? typeDefOrRef.row(token) : 0;
  }

  resolve(name: string): Resolution {
    let resolution = this.resolutions.get(name);
    if (!resolution) this.resolutions.set(name, (resolution = this.resolveAnew(name)));
    return resolution;
  }

  private resolveAnew(name: string): Resolution {
    const token = this.signatures.tokens.get(name);
    if (token === undefined) return this.find(name);
    const row = typeDefOrRef.row(token);
    if (typeDefOrRef.table(token) === "TypeDef") return { module: this, row };
    const assembly = this.names.assemblyOfReference(row);
    return assembly === undefined ? this.find(name) : this.findIn(assembly, name);
  }

  findIn(assembly: string, name: string, hops = 0): Resolution {
    return (hops < longestForwarding ? this.openReference(assembly)?.find(name, hops + 1) : undefined) ?? assembly;
  }

  find(name: string, hops = 0): Resolution {
    const row = this.names.defined.find(name);
    if (row) return { module: this, row };
    const exported = this.names.exported.find(name);
    return exported ? this.findIn(this.names.homeOfExport(exported), name, hops) : this.name;
  }

  baseName(type: number): string | undefined {
    const token = this.tables.TypeDef.base.at(type);
    if (typeDefOrRef.row(token) === 0) return undefined;
    const base = this.signatures.typeOf(token).type;
    return base.kind === "named" ? base.name : this.metadata.fail("a base type is not a class");
  }

  resolveBase(type: number): Resolution | undefined {
    const name = this.baseName(type);
    return name === undefined || name === "System.Object" ? undefined : this.resolve(name);
  }
}
