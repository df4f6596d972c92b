# nbdev reads this file. The site's options are in the _quarto.yml at the top level.
project:
  type: website
metadata-files: [nbdev.yml, ../_quarto.yml]
