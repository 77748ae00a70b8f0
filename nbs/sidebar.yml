website:
  sidebar:
    style: floating
    collapse-level: 1
    contents:
      - index.ipynb
      - 00_quickstart.ipynb
      - section: Lessons
        contents:
          - 01_model.ipynb
          - 02_projections.ipynb
          - 03_bias.ipynb
          - 04_counterfactuals.ipynb
          - 05_influence.ipynb
          - 06_bootstrap.ipynb
          - 07_inversion.ipynb
          - 08_trade_application.ipynb
          - 09_simulation.ipynb
          - 10_default_inference.ipynb
      - section: Guides
        contents:
          - guides/did.ipynb
          - guides/wage_gap.ipynb
          - guides/formulas.ipynb
          - guides/scenarios.ipynb
          - guides/clusters.ipynb
          - guides/diagnostics.ipynb
          - guides/tables.ipynb
          - guides/figures.ipynb
          - guides/prediction.ipynb
          - guides/panel.ipynb
          - guides/matched.ipynb
          - guides/gravity.ipynb
          - guides/counts.ipynb
          - guides/messy_data.ipynb
          - guides/explorer.ipynb
          - guides/study.ipynb
          - guides/dask.ipynb
          - guides/command_line.ipynb
      - section: Extensions
        contents:
          - extensions/separation.ipynb
          - extensions/links.ipynb
          - extensions/three_way.ipynb
          - extensions/mobility.ipynb
          - extensions/weights.ipynb
          - extensions/clusters.ipynb
          - extensions/direct_band.ipynb
          - extensions/ratio_and_average.ipynb
          - extensions/quantile_averages.ipynb
          - extensions/tests.ipynb
          - extensions/prediction.ipynb
          - extensions/poisson_and_tobit.ipynb
          - section: Difference in differences
            contents:
              - extensions/changes_in_changes.ipynb
              - extensions/did_regression.ipynb
              - extensions/did_inference.ipynb
          - section: Inequality and gaps
            contents:
              - extensions/inequality.ipynb
              - extensions/decomposition.ipynb
              - extensions/differences.ipynb
          - section: Small-sample inference
            contents:
              - extensions/selection.ipynb
              - extensions/few_clusters.ipynb
              - extensions/adjustments.ipynb
          - section: Short panels
            contents:
              - extensions/conditional.ipynb
              - extensions/conditional_effects.ipynb
              - extensions/lag_bias.ipynb
              - extensions/jackknife.ipynb
      - section: Evidence
        contents:
          - evidence/trust.ipynb
          - evidence/agreement.ipynb
          - evidence/did_panels.ipynb
          - evidence/did_designs.ipynb
          - evidence/inequality.ipynb
          - evidence/panels.ipynb
          - evidence/short_panels.ipynb
          - evidence/matched.ipynb
          - evidence/models.ipynb
          - evidence/coverage.ipynb
          - evidence/rounded.ipynb
          - evidence/invariances.ipynb
          - evidence/awkward_data.ipynb
          - evidence/formulas.ipynb
          - evidence/meanings.ipynb
          - evidence/performance.ipynb
          - evidence/memory.ipynb
      - section: Reference
        contents:
          - reference/api.ipynb
          - reference/notation.ipynb
          - reference/limits.ipynb
          - reference/other_software.ipynb
      - section: Internals
        contents:
          - internals/00_map.ipynb
          - internals/rules.ipynb
          - internals/shortcuts.ipynb
          - section: Core
            contents: internals/core/*.ipynb
          - section: Method
            contents: internals/method/*.ipynb
          - section: Inference
            contents: internals/inference/*.ipynb
          - section: Estimators
            contents: internals/estimators/*.ipynb
          - section: Data
            contents: internals/data/*.ipynb
          - section: Formula
            contents: internals/formula/*.ipynb
          - section: Design
            contents: internals/design/*.ipynb
          - section: Report
            contents: internals/report/*.ipynb
          - section: Results
            contents: internals/results/*.ipynb
          - section: Studies
            contents: internals/studies/*.ipynb
          - internals/command.ipynb
