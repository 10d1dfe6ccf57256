name: Public API comment
on:
  workflow_run:
    workflows: [Public API]
    types: [completed]
permissions:
  actions: read
  pull-requests: write
jobs:
  comment:
    if: github.event.workflow_run.event == 'pull_request'
    runs-on: ubuntu-latest
    steps:
      - uses: YOUR_ORG/breakwater@v1
        with:
          mode: publish
