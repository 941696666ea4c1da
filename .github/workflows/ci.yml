name: CI
on: [push, pull_request]
permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: scripts/test --all
      - run: scripts/baseline

  # The checkout is the pull request merged into its base, so HEAD^ is that base.
  compare:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 2
      - run: scripts/setup
      - run: scripts/regress HEAD^ --markdown "$GITHUB_STEP_SUMMARY"
