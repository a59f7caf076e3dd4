- id: stitchgate
  name: Stitchgate
  description: Stops a commit that breaks a contract between infrastructure and code.
  # The bundle needs only Node, so there is nothing to install.
  language: script
  entry: dist/cli.js check --staged
  args: [--base, HEAD]
  pass_filenames: false
  always_run: true
