project:
  type: website
  output-dir: _docs
  render:
    - "**/*.ipynb"
  post-render: python ../tools/self_host.py

filters:
  - filters.lua

format:
  html:
    theme: litera # uses the system's fonts; most other themes fetch theirs from Google
    css: styles.css
    toc: true
    html-math-method: # not mathml, in which Chromium loses some hats
      method: katex
      url: /katex/
    grid:
      sidebar-width: 250px
      body-width: 950px
      margin-width: 220px

wrap: preserve # the README keeps the notebook's lines

website:
  title: fedr_nb
  page-navigation: true
  navbar:
    search: true

metadata-files:
  - sidebar.yml
