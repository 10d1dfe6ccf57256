name: Breakwater
description: Reports what a pull request does to a .NET, Go or TypeScript library's public API, and holds it until that is acknowledged.
author: The Breakwater contributors
branding:
  icon: anchor
  color: blue

inputs:
  token:
    description: The token for reading the pull request, fetching its base and writing the comment.
    default: ${{ github.token }}
  label:
    description: The label that approves API changes.
    default: api-change-approved
  fail-on:
    description: The changes that need acknowledging, `any`, `breaking` or `never`. Unless given it is `any`, and with `against` it is `breaking`.
  config:
    description: The config file, relative to the repository. Unless given it is `.github/breakwater.yml`, which need not exist.
  label-scope:
    description: What the label approves, the `changes` that were there when it was applied or the whole `pull-request`.
    default: changes
  approvers:
    description: Who may approve, as logins and `role:triage`, `role:write`, `role:maintain` or `role:admin`. Unless given, anyone who can label.
  against:
    description: Compare with a release in place of the base. `latest`, `release`, a version, a tag or a file.
  check-version:
    description: With `against`, fail when a package's version rises less than its changes call for.
    default: "false"
  declared-bump:
    description: What to do when the pull request's changesets, title or commits declare a lower version than its changes call for. `note` adds a line to the comment, `require` fails the check, and `off` does nothing.
    default: note
  mode:
    description: "`check`; `share` for one job of a matrix; `merge` for the job that joins the shares; `publish` to comment for a fork. Unless given it is `share` with `shard`, or with `projects` and no `name`, and otherwise `check`."
  projects:
    description: Only these projects, by name, path or folder, apart by commas or lines. In a pattern, `*` stands for any text.
  shard:
    description: This job's part of the projects, such as `2/4`.
  name:
    description: Names this use of the action, so that it keeps a comment of its own.
  reports:
    description: For `merge` and `publish`, a folder of reports to read in place of the run's artifacts.
  working-directory:
    description: The checkout, where `actions/checkout` was given a `path`.
    default: .
  comment:
    description: Keep a comment on the pull request.
    default: "true"
  check-run:
    description: Create a check run beside the job's own.
    default: "true"
  cache:
    description: Keep snapshots in the Actions cache.
    default: "true"

outputs:
  verdict:
    description: "`pass`, `fail`, or `incomplete` when it could not check."
  changed:
    description: "`true` when the public API changed."
  breaking:
    description: "`true` when a change is breaking, acknowledged or not."
  acknowledged:
    description: "`true` when there are changes and every one is acknowledged."
  bump:
    description: The version step that the changes call for, `major`, `minor` or `none`.
  report:
    description: The path of the JSON report.

runs:
  using: node24
  main: dist/action.js
