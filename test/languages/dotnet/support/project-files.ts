/** A project file with these properties, and `rest` after them. */
export function project(properties = "", rest = "", sdk = "Microsoft.NET.Sdk") {
  const framework = /<TargetFrameworks?>/.test(properties) ? "" : "<TargetFramework>net10.0</TargetFramework>";
  return `<Project Sdk="${sdk}"><PropertyGroup>${framework}${properties}</PropertyGroup>${rest}</Project>`;
}

export const buildFile = (content) => `<Project>${content}</Project>`;
export const properties = (content) => `<PropertyGroup>${content}</PropertyGroup>`;
export const items = (content) => `<ItemGroup>${content}</ItemGroup>`;

/** A nuget.config with only these feeds, and a package folder of its own. */
export function nugetConfig(...feeds) {
  const sources = feeds.map(
    (feed, index) => `<add key="feed${index}" value="${feed}" allowInsecureConnections="true" />`,
  );
  return `<configuration>
    <config><add key="globalPackagesFolder" value=".packages" /></config>
    <packageSources><clear />${sources.join("")}</packageSources>
  </configuration>`;
}
