import { dirname } from "node:path";
import { folderWith } from "../../../support/folders.js";
import { runMsbuild } from "../../../../src/languages/dotnet/snapshot/sdk.js";
import { frameworkReferences, sdkFolder } from "../support/compile.js";

/**
 * What ApiCompat reports in strict mode for pairs of an original and a rebuilt assembly. It is the SDK's own copy, which
 * is an MSBuild task, so one start serves all the pairs.
 */
export async function strictApiCompatErrors(pairs) {
  const tasks = pairs.map(([original, rebuilt]) => {
    const references = `${dirname(original)},${frameworkReferences}`;
    return `<ValidateAssembliesTask LeftAssemblies="${original}" RightAssemblies="${rebuilt}"
      LeftAssembliesReferences="${references}" RightAssembliesReferences="${references}"
      EnableStrictMode="true" EnableRuleCannotChangeParameterName="true"
      RoslynAssembliesPath="${sdkFolder}/Roslyn/bincore" ContinueOnError="ErrorAndContinue" />`;
  });
  const cwd = folderWith({
    "ApiCompat.proj": `<Project>
      <UsingTask TaskName="Microsoft.DotNet.ApiCompat.Task.ValidateAssembliesTask"
        AssemblyFile="${sdkFolder}/Sdks/Microsoft.NET.Sdk/tools/net10.0/Microsoft.DotNet.ApiCompat.Task.dll" />
      <Target Name="Compare">${tasks.join("\n")}</Target>
    </Project>`,
  });
  const { status, stdout } = await runMsbuild([], { cwd });
  const errors = stdout.match(/\bCP\d{4}: .*/g) ?? [];
  if (status !== 0 && errors.length === 0) throw new Error(`ApiCompat did not run:\n${stdout}`);
  return errors;
}
