# yaml-language-server: $schema=../schemas/config.schema.json
version: 1
projects:
  - path: package.json
    entry-points:
      .: src/index.ts
