version: 1
projects:
  - src/Acme
  - path: go
    targets: [linux/amd64]
  - path: js
    entry-points:
      .: js/src/index.ts
exclude:
  projects: [samples]
  namespaces: ["*.Internal"]
  types: [Generated*]
  attributes: [EditorBrowsable]
include-internals: false
strict: false
rules:
  dotnet/parameter-added: review
baselines: api-baselines
suppressions: .github/breakwater-suppressions.yml
