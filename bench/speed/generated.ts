const membersPerType = 10;

/** `symbols` members in types of ten, of which `changes`, evenly spread, have another parameter type. */
function library(type, member) {
  return (symbols, changes) => {
    const isChanged = (index) => changes > 0 && index % (symbols / changes) === 0;
    const types = Array.from({ length: symbols / membersPerType }, (_, number) => {
      const members = Array.from({ length: membersPerType }, (_, slot) =>
        member(`Type${number}`, `Run${slot}`, isChanged(number * membersPerType + slot)),
      );
      return type(`Type${number}`, members.join("\n"));
    });
    return types.join("\n");
  };
}

export const sources = {
  dotnet: library(
    (name, members) => `namespace Acme { public class ${name} {\n${members}\n} }`,
    (type, name, isChanged) => `public ${type} ${name}(${isChanged ? "string" : "int"} value) => this;`,
  ),
  go: library(
    (name, members) => `type ${name} struct{}\n${members}`,
    (type, name, isChanged) => `func (t *${type}) ${name}(value ${isChanged ? "string" : "int"}) *${type} { return t }`,
  ),
  typescript: library(
    (name, members) => `export class ${name} {\n${members}\n}`,
    (type, name, isChanged) => `${name}(value: ${isChanged ? "string" : "number"}): ${type} { return this; }`,
  ),
};
