# The site's options, for Quarto and for smalldocs. The build fails if a page is missing from the sidebar.
project:
  render: ["*.ipynb", "!checks/"]

format:
  html:
    theme: default # Bootswatch's themes load their fonts from the network
    css: assets/site.css
    toc: true
    toc-depth: 2
    html-math-method: katex

website:
  favicon: assets/icon.svg
  page-navigation: true
  navbar:
    background: primary
    search: true
  sidebar:
    style: docked
    collapse-level: 1
    contents:
      - text: Start here
        href: index.ipynb
      - section: Guide
        contents:
          - guide/modelling.ipynb
          - guide/files.ipynb
      - section: The paper
        contents:
          - paper/reformulation.ipynb
          - paper/envelopes.ipynb
          - paper/errors.ipynb
          - paper/relaxations.ipynb
          - paper/search.ipynb
          - paper/examples.ipynb
          - paper/fixed_tables.ipynb
          - paper/random_tables.ipynb
          - paper/comparison.ipynb
          - paper/node_speed.ipynb
      - section: Demos and plots
        contents:
          - explore/style.ipynb
      - section: Readers and writers
        contents:
          - formats/files.ipynb
          - formats/disk.ipynb
          - formats/documents.ipynb
          - formats/problem_json.ipynb
          - formats/result_json.ipynb
          - formats/algebra.ipynb
          - formats/grammar.ipynb
          - formats/statements.ipynb
          - formats/ratio_constraints.ipynb
          - formats/text.ipynb
          - formats/writing.ipynb
          - formats/lp_mps.ipynb
          - formats/cvxpy_ratios.ipynb
          - formats/cvxpy.ipynb
          - cli.ipynb
          - main.ipynb
      - section: Internals
        contents:
          - core/problem.ipynb
          - core/result.ipynb
          - core/arrays.ipynb
          - core/highs.ipynb
          - core/display.ipynb
