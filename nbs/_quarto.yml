project:
  type: website
  output-dir: _docs

format:
  html:
    theme: cosmo
    css: styles.css
    toc: true
    max-width: 920px

website:
  title: fedr_nb
  page-navigation: true
  navbar:
    search: true
  sidebar:
    style: floating
    collapse-level: 2
    contents:
      - index.ipynb
      - section: Applications
        contents:
          - 28_trade_application.ipynb
          - 29_panel_tutorial.ipynb
          - 35_explorer.ipynb
          - 37_messy_data.ipynb
          - 36_command.ipynb
      - section: The method
        contents:
          - 00_model.ipynb
          - 02_datasets.ipynb
          - 03_projections.ipynb
          - 04_separation.ipynb
          - 05_estimation.ipynb
          - 06_bias.ipynb
          - 08_path.ipynb
          - 09_counterfactuals.ipynb
          - 10_influence.ipynb
          - 11_bootstrap.ipynb
          - 12_inversion.ipynb
          - 13_direct.ipynb
          - 14_hypotheses.ipynb
      - section: The interface
        contents:
          - 16_bands.ipynb
          - 18_formulas.ipynb
          - 20_scenarios.ipynb
          - 21_clusters.ipynb
          - 22_fitting.ipynb
          - 23_effects.ipynb
          - 24_coefficients.ipynb
          - 25_prediction.ipynb
          - 26_results.ipynb
          - 27_parametric.ipynb
      - section: Evidence
        contents:
          - 30_calibration.ipynb
          - 32_simulation.ipynb
          - 33_monte_carlo.ipynb
          - 34_extensions.ipynb
          - 38_properties.ipynb
          - 40_performance.ipynb
      - section: Plumbing
        contents:
          - 01_presentation.ipynb
          - 07_parallel.ipynb
          - 15_tables.ipynb
          - 17_columns.ipynb
          - 19_design.ipynb
          - 31_checkpoints.ipynb
          - 39_dask.ipynb
      - section: Look-up
        contents:
          - 41_trust.ipynb
          - 42_reference.ipynb
