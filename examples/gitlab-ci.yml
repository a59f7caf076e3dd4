# Blocks a merge request, and shows the findings in its Code Quality widget.
stitchgate:
  image: node:24
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  variables:
    GIT_DEPTH: 0
  cache:
    key: stitchgate
    paths: [.stitchgate-cache]
    when: always
  script:
    - git clone --quiet --depth 1 --branch v0 https://github.com/your-org/stitchgate.git /tmp/stitchgate
    - |
      gate() {
        node /tmp/stitchgate/dist/cli.js check --base "$CI_MERGE_REQUEST_DIFF_BASE_SHA" --head HEAD \
          --cache-dir .stitchgate-cache "$@"
      }
    - gate --format gitlab --output code-quality.json --fail-on never
    - gate
  artifacts:
    when: always
    reports:
      codequality: code-quality.json
