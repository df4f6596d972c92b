name: CI
on: [workflow_dispatch, pull_request, push]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        python: ["3.11", "3.12", "3.13", "3.14"]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      - if: matrix.python == '3.11'
        uses: quarto-dev/quarto-actions/setup@v2
        with:
          version: 1.9.38
      # The project stays on nbdev 2, so it installs its own pinned tools, not the newest nbdev.
      - if: matrix.python == '3.11'
        run: bash .ci/run
      - if: matrix.python != '3.11'
        run: make demo test
