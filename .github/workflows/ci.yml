name: CI
on:
  pull_request:
  merge_group:
  push:
    branches: [main]
permissions:
  contents: read
  pull-requests: read
jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - uses: actions/setup-go@v6
        with:
          go-version: "1.19"
          cache: false
      - run: echo "BREAKWATER_GO_1_19=$(go env GOROOT)" >> "$GITHUB_ENV"
      - uses: actions/setup-go@v6
        with:
          go-version: "1.23"
          cache: false
      - run: echo "BREAKWATER_GO_1_23=$(go env GOROOT)" >> "$GITHUB_ENV"
      - uses: actions/setup-go@v6
        with:
          go-version: "1.26"
          cache: false
      - run: echo "BREAKWATER_GO_1_26=$(go env GOROOT)" >> "$GITHUB_ENV"
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
          micromamba-binary-path: ${{ runner.temp }}/bin/micromamba
      - run: echo "$RUNNER_TEMP/bin" >> "$GITHUB_PATH"
      - run: .ci/run
  other-systems:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - uses: actions/setup-go@v6
        with:
          go-version: "1.26"
          cache: false
      - run: npm run test:fast
      - name: Run the bundle on all three languages
        run: npx vitest run test/formats/stored.test.ts test/cli/history.test.ts
      - uses: ./
        with:
          name: ${{ matrix.os }}
          fail-on: never
          comment: false
          check-run: false
