import { dotnetProject, typescriptPackage } from "../test/support/samples.js";

const csharp = (members) =>
  dotnetProject(`namespace Acme.Http;\n\npublic sealed class Client\n{\n    ${members.join("\n    ")}\n}\n`);

export const dotnetSample = {
  language: ".NET",
  before: csharp(["public static Client Connect(string url) => new();", 'public string Read() => "";']),
  after: csharp([
    "public static Client Connect(string url, int retries = 3) => new();",
    "public string? Read() => null;",
    "public void Flush() { }",
  ]),
};

export const typescriptSample = {
  language: "TypeScript",
  before: typescriptPackage("export function connect(url: string): void {}\n"),
  after: typescriptPackage(
    "export function connect(url: string, retries: number): void {}\nexport function flush(): void {}\n",
  ),
};
