# A weekly list of everything that is already broken, kept as an artifact. It never fails.
name: Stitchgate audit

on:
  schedule:
    - cron: '17 5 * * 1'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  audit:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: your-org/stitchgate@v0
        id: stitchgate
        with:
          fail-on: never
          upload-sarif: false
      - uses: actions/upload-artifact@v4
        with:
          name: stitchgate-report
          path: ${{ steps.stitchgate.outputs.json-file }}
