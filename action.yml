name: Breakwater
description: Reports the public API changes in a pull request and blocks the merge until they are acknowledged. For .NET, Go and TypeScript.
author: The Breakwater contributors
branding:
  icon: anchor
  color: blue

inputs:
  token:
    description: The token used to read the pull request, fetch its base and write the comment. GitHub App tokens and personal access tokens also work.
    default: ${{ github.token }}
  label:
    description: The label that approves API changes. It is not case-sensitive.
    default: api-change-approved
  fail-on:
    description: "Which changes need acknowledging: `any`, `breaking` (which includes `review`) or `never`. Default: `any`, or `breaking` when `against` is set."
  config:
    description: "The path of the configuration file in the repository. Default: `.github/breakwater.yml`, if it exists."
  label-scope:
    description: "What the label approves: the `changes` that existed when it was added, or the whole `pull-request`, including later pushes."
    default: changes
  approvers:
    description: "Who can approve: usernames, or a minimum role such as `role:triage`, `role:write`, `role:maintain` or `role:admin`, separated by commas or newlines. Default: anyone who can add a label."
  declared-bump:
    description: What to do if the changesets, title or commits declare too low a version. `note` adds a line to the comment, `require` fails the check, and `off` does nothing.
    default: note
  against:
    description: "A release to compare with instead of the base: `latest`, a version, a tag, a file, or `release` for the one that a .NET project names for package validation."
  check-version:
    description: With `against`, fail if a package's version is too low for its changes.
    default: "false"
  mode:
    description: "What this step does: `check` the pull request, check one `share` of the projects in a matrix job, `merge` the results of the shares, or `publish` the comment for a fork. Default: `share` if `shard` is set, or if `projects` is set without `name`. Otherwise `check`."
  projects:
    description: "The projects to check, by name, path or folder, separated by commas or newlines. `*` matches any text. Default: all projects."
  shard:
    description: The part of the projects that this job checks. For example, `2/4` is the second of four parts.
  name:
    description: A name for this step, which gives it a separate comment and check run.
  reports:
    description: In the `merge` and `publish` modes, a folder of reports to read instead of the run's artifacts.
  working-directory:
    description: The folder of the checkout, if you set `path` on `actions/checkout`.
    default: .
  comment:
    description: Whether to write a comment on the pull request.
    default: "true"
  check-run:
    description: Whether to create a check run in addition to the job's own check.
    default: "true"
  cache:
    description: Whether to store snapshots in the Actions cache.
    default: "true"

outputs:
  verdict:
    description: "`pass`, `fail`, or `incomplete` if the API could not be checked."
  changed:
    description: "`true` if the public API changed."
  breaking:
    description: "`true` if any change is breaking, even if it is acknowledged."
  acknowledged:
    description: "`true` if there are changes and all of them are acknowledged."
  bump:
    description: "The version that the changes need: `major`, `minor` or `none`."
  report:
    description: The path of the JSON report.

runs:
  using: node24
  main: dist/action.js
