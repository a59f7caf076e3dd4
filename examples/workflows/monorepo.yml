# One check and one comment for each team. Each config file narrows the analysis with `include`.
name: Stitchgate

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read
  pull-requests: write
  security-events: write

jobs:
  stitchgate:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        team: [payments, search]
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: your-org/stitchgate@v0
        with:
          config: .stitchgate/${{ matrix.team }}.yaml
          category: ${{ matrix.team }}
