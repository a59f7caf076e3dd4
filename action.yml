name: Stitchgate
description: Blocks pull requests that break a contract between infrastructure and code.
author: The Stitchgate authors
branding:
  icon: link
  color: purple

# The thresholds have no default here, since it would override the config file's.
inputs:
  github-token:
    description: Fetches the base commit, writes the comment and uploads SARIF.
    default: ${{ github.token }}
  path:
    description: The folder of the checkout, relative to the workspace.
    default: .
  config:
    description: A config file to use instead of .stitchgate/config.yaml, relative to `path`.
  config-from:
    description: >-
      Whose config and suppressions count: `head`, or `base` to ignore what the change does to them.
      The default is `head`, and `base` on pull_request_target.
  fail-on:
    description: 'What fails the step: `error`, `warning` or `never`. The default is that of the config.'
  min-confidence:
    description: From 0 to 1. An error below this is only a warning. The default is that of the config.
  link-confidence:
    description: From 0 to 1. A match of names below this is no link. The default is that of the config.
  base:
    description: A branch, tag or commit to compare with, instead of the one that the event implies.
  plan:
    description: A file with the output of `terraform show -json`, relative to `path`.
  manifest:
    description: A dbt manifest.json, relative to `path`. It tells real schemas, and what installed packages define.
  comment:
    description: Whether to keep one comment on the pull request up to date.
    default: 'true'
  suggest:
    description: Whether to post fixes as review suggestions, on lines that the pull request adds.
    default: 'false'
  show-low:
    description: Whether to list the LOW band of the blast radius, rather than count it.
    default: 'false'
  upload-sarif:
    description: Whether to upload the findings to code scanning.
    default: 'true'
  sarif-file:
    description: Where to write the SARIF log, relative to the workspace. The default is a temporary file.
  html-file:
    description: Where to write the report as one HTML page, relative to the workspace. By default none is written.
  format:
    description: 'One more format to write the report in, such as `junit`, `csv` or that of a plugin.'
  report-file:
    description: Where to write that report, relative to the workspace. The default is a temporary file.
  category:
    description: >-
      Tells apart several runs on one commit. Each has its own comment, code scanning analysis and cache.
      The default is made from `path` and `config`.
  cache:
    description: Whether to save a baseline on the default branch and restore it elsewhere.
    default: 'true'
  publish:
    description: Whether a run on the default branch publishes to the shared store, where STITCHGATE_STORE_URL is set.
    default: 'true'
  timeout:
    description: Seconds to wait for one answer from the GitHub API. The cache and git fetches get longer in proportion.
    default: '20'

outputs:
  verdict:
    description: '`pass`, `warn` or `block`; `skipped` where there is nothing to judge; `error` where it could not run.'
  complete:
    description: '`true` where nothing that bears on the change went unchecked, and otherwise `false`.'
  errors:
    description: The number of new errors, or of all errors in an audit.
  warnings:
    description: The number of new warnings, or of all warnings in an audit.
  sarif-file:
    description: The path of the SARIF log.
  json-file:
    description: The path of the whole report, as JSON.
  html-file:
    description: The path of the HTML page, where the input of that name asks for one.
  report-file:
    description: The path of the report that `format` asks for.

runs:
  using: node24
  main: dist/action.js
