# For a repository that takes pull requests from forks: no write access, and no change can loosen its own gate.
name: Stitchgate

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  stitchgate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: your-org/stitchgate@v0
        with:
          config-from: base
          comment: false
          upload-sarif: false
