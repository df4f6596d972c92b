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
          - guide/methods.ipynb
          - guide/results.ipynb
          - guide/limits.ipynb
          - guide/reference.ipynb
      - section: The paper
        contents:
          - paper/examples.ipynb
          - paper/reformulation.ipynb
          - paper/envelopes.ipynb
          - paper/errors.ipynb
          - paper/relaxations.ipynb
          - paper/search.ipynb
          - paper/fixed_tables.ipynb
          - paper/random_tables.ipynb
          - paper/comparison.ipynb
          - paper/node_speed.ipynb
      - section: Methods
        contents:
          - methods/solve.ipynb
          - methods/choice.ipynb
          - methods/start.ipynb
          - methods/dinkelbach.ipynb
          - methods/level.ipynb
          - methods/tableau.ipynb
          - methods/working_set.ipynb
          - methods/interior_point.ipynb
          - methods/saddle.ipynb
          - methods/integer.ipynb
          - methods/escape.ipynb
          - methods/attainment.ipynb
          - methods/leaks.ipynb
          - methods/many.ipynb
          - methods/batch.ipynb
      - section: Applications
        contents:
          - apps/rational.ipynb
          - apps/power.ipynb
          - apps/triangulation.ipynb
          - apps/growth.ipynb
          - apps/efficiency.ipynb
      - section: Demos and plots
        contents:
          - explore/envelopes.ipynb
          - explore/search.ipynb
          - explore/workbench.ipynb
          - explore/rational.ipynb
          - explore/power.ipynb
          - explore/plots.ipynb
      - section: Benchmarks
        contents:
          - benchmarks.ipynb
      - section: Inside the core
        contents:
          - core/problem.ipynb
          - core/result.ipynb
          - core/arrays.ipynb
          - core/normal_form.ipynb
          - core/signs.ipynb
          - core/scaling.ipynb
          - core/highs.ipynb
          - core/bracket.ipynb
          - core/certificate.ipynb
          - core/verify.ipynb
          - core/exact.ipynb
          - core/monitor.ipynb
          - core/report.ipynb
          - core/display.ipynb
      - section: Inside the formats
        contents:
          - formats/files.ipynb
          - formats/disk.ipynb
          - formats/documents.ipynb
          - formats/problem_json.ipynb
          - formats/result_json.ipynb
          - formats/grammar.ipynb
          - formats/algebra.ipynb
          - formats/statements.ipynb
          - formats/ratio_constraints.ipynb
          - formats/text.ipynb
          - formats/writing.ipynb
          - formats/lp_mps.ipynb
          - formats/cvxpy_ratios.ipynb
          - formats/cvxpy.ipynb
          - cli.ipynb
          - main.ipynb
      - section: Shared helpers
        contents:
          - apps/common.ipynb
          - apps/polynomial.ipynb
          - explore/style.ipynb
          - explore/demo.ipynb
