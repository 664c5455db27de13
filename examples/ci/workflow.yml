# For GitHub Actions: copy this to .github/workflows/, with residua among your devDependencies.
name: Behaviour
on: [push, pull_request]

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm ci
      - run: examples/ci/guard.sh check
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: residua-report
          path: examples/ci/report.xml
