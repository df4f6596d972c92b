project:
  type: website
  render: ["*.ipynb", "!checks/", "!notebooks/"] # notebooks/ holds the copies for download
  post-render: [python -m tools.docs.katex, python -m tools.docs.search]

metadata-files: [nbdev.yml]
bibliography: references.bib
tbl-colwidths: false
wrap: preserve
filters: [assets/readme.lua]

format:
  html:
    theme: # Bootswatch's themes load their fonts from the network
      light: [default, assets/site.scss]
      dark: [default, assets/site.scss, assets/dark.scss]
    respect-user-color-scheme: true
    include-after-body: assets/site.html
    grid: { sidebar-width: 270px, body-width: 880px, margin-width: 220px }
    toc: true
    toc-depth: 2
    code-overflow: wrap
    code-summary: Show the code
    highlight-style: a11y
    link-citations: true
    html-math-method: { method: katex, url: /katex/dist/ }

website:
  favicon: assets/icon.svg
  page-navigation: true
  navbar:
    background: primary
    search: true
  sidebar:
    style: docked
    collapse-level: 1
    contents: # in the order in which Next leads through them
      - text: Home
        href: index.ipynb
      - tours/student.ipynb
      - section: The paper
        contents:
          - paper/overview.ipynb
          - paper/examples.ipynb
          - paper/quasiconvexity.ipynb
          - paper/reformulation.ipynb
          - paper/envelopes.ipynb
          - paper/errors.ipynb
          - paper/relaxations.ipynb
          - paper/by_hand.ipynb
          - paper/search.ipynb
          - paper/monotonic.ipynb
          - paper/published.ipynb
          - paper/random_tables.ipynb
          - paper/comparison.ipynb
          - paper/rules.ipynb
          - paper/variants.ipynb
      - tours/engineer.ipynb
      - section: Guide
        contents:
          - guide/modelling.ipynb
          - guide/files.ipynb
          - guide/methods.ipynb
          - guide/results.ipynb
          - guide/ties.ipynb
          - guide/sums.ipynb
          - guide/limits.ipynb
      - reference/problem.ipynb
      - reference/solve.ipynb
      - reference/result.ipynb
      - section: Applications
        contents:
          - applications/rational.ipynb
          - applications/power.ipynb
          - applications/triangulation.ipynb
          - applications/efficiency.ipynb
          - applications/omega.ipynb
          - applications/growth.ipynb
          - applications/fair_sharing.ipynb
      - section: Demos and plots
        contents:
          - explore/dinkelbach.ipynb
          - explore/envelopes.ipynb
          - explore/search.ipynb
          - explore/rational.ipynb
          - explore/power.ipynb
          - explore/workbench.ipynb
          - explore/plots.ipynb
      - benchmarks.ipynb
      - section: Reference
        contents:
          - guide/reference.ipynb
          - reference/formats.ipynb
          - reference/pyomo.ipynb
          - reference/pulp.ipynb
          - reference/apps.ipynb
          - reference/paper.ipynb
          - reference/explore.ipynb
      - section: Internals # in the order of the layers. A folder's pages join by themselves
        contents:
          - { section: Core, contents: core/*.ipynb }
          - { section: Linear programs, contents: lp/*.ipynb }
          - { section: Verification, contents: verification/*.ipynb }
          - section: The solver
            href: solver/index.ipynb
            contents:
              - auto: solver/*.ipynb
              - auto: solver/prepare
              - auto: solver/methods
              - auto: solver/bracket
              - auto: solver/status
              - { section: Integer variables, contents: solver/integer/*.ipynb }
          - { section: Other objectives, contents: objectives/**/*.ipynb }
          - section: Formats
            contents:
              - auto: formats/*.ipynb
              - { section: Written models, contents: formats/text/*.ipynb }
              - { section: Tables, contents: formats/tables/*.ipynb }
              - { section: JSON, contents: formats/json/*.ipynb }
              - { section: LP and MPS, contents: formats/lp_mps/*.ipynb }
              - { section: CVXPY, contents: formats/cvxpy/*.ipynb }
          - { section: Applications, contents: apps/**/*.ipynb }
          - section: Demos
            contents:
              - explore/style.ipynb
              - explore/geometry.ipynb
              - explore/live.ipynb
              - explore/demo.ipynb
              - explore/names.ipynb
              - explore/editor.ipynb
              - explore/answer.ipynb
              - explore/trace.ipynb
              - explore/trade_off.ipynb
          - { section: Command line, contents: [cli.ipynb, main.ipynb] }
