name: Release
on:
  release:
    types: [released]
permissions:
  contents: write
jobs:
  move-major-tag:
    runs-on: ubuntu-latest
    env:
      TAG: ${{ github.event.release.tag_name }}
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - name: Check that the tag holds the bundle of its version
        run: |
          test "$TAG" = "v$(node -p 'require("./package.json").version')"
          npm ci --ignore-scripts
          npm run bundle -- --check
      - name: Point the major tag at its newest release
        run: |
          major="${TAG%%.*}"
          newest="$(git tag --list "$major.*" --sort=-version:refname | grep -v -- - | head -n 1)"
          if [ "$newest" = "$TAG" ]; then git push --force origin "HEAD:refs/tags/$major"; fi
