# The gate on pull requests and in the merge queue. Pushes to main save the baseline that makes it fast.
name: Stitchgate

on:
  pull_request:
  merge_group:
  push:
    branches: [main]

permissions:
  contents: read
  pull-requests: write
  security-events: write

jobs:
  stitchgate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: your-org/stitchgate@v0
