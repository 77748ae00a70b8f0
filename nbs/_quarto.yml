project:
  type: website
  output-dir: _docs
  render:
    - "**/*.ipynb"

format:
  html:
    theme: litera
    css: styles.css
    toc: true
    max-width: 900px

website:
  title: fedr_nb
  page-navigation: true
  navbar:
    search: true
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
      - section: Guides
        contents:
          - guides/formulas.ipynb
          - guides/scenarios.ipynb
          - guides/clusters.ipynb
          - guides/diagnostics.ipynb
          - guides/tables.ipynb
          - guides/figures.ipynb
          - guides/prediction.ipynb
          - guides/did.ipynb
          - guides/panel.ipynb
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
          - extensions/many_sets_separation.ipynb
          - extensions/weights.ipynb
          - extensions/multiway.ipynb
          - extensions/direct_band.ipynb
          - extensions/rounding.ipynb
          - extensions/coarse_grid.ipynb
          - extensions/ratio.ipynb
          - extensions/tests.ipynb
          - extensions/average.ipynb
          - extensions/prediction.ipynb
          - extensions/poisson_and_tobit.ipynb
          - section: Robust inference
            contents:
              - extensions/robust.ipynb
              - extensions/few_clusters.ipynb
              - extensions/bending.ipynb
              - extensions/pull.ipynb
              - extensions/bounds.ipynb
              - extensions/null_tests.ipynb
              - extensions/whole_units.ipynb
          - section: Short panels
            contents:
              - extensions/conditional.ipynb
              - extensions/conditional_effects.ipynb
              - extensions/feedback.ipynb
              - extensions/jackknife.ipynb
      - section: Evidence
        contents:
          - evidence/trust.ipynb
          - evidence/agreement.ipynb
          - evidence/panels.ipynb
          - evidence/short_panels.ipynb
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
            contents:
              - internals/core_arrays.ipynb
              - internals/core_messages.ipynb
              - internals/core_console.ipynb
              - internals/core_threads.ipynb
              - internals/core_blas.ipynb
              - internals/core_backends.ipynb
              - internals/core_processes.ipynb
              - internals/core_blocks.ipynb
              - internals/core_weights.ipynb
              - internals/core_tiles.ipynb
              - internals/core_rows.ipynb
              - internals/core_gradients.ipynb
              - internals/core_complement.ipynb
              - internals/core_solvers.ipynb
              - internals/core_collinearity.ipynb
          - section: Method
            contents:
              - internals/method_newton.ipynb
              - internals/method_stragglers.ipynb
              - internals/method_limit.ipynb
              - internals/method_path.ipynb
              - internals/method_many_sets_prediction.ipynb
              - internals/method_distributions.ipynb
              - internals/method_covariance.ipynb
              - internals/method_sampling.ipynb
              - internals/method_draws.ipynb
              - internals/method_pools.ipynb
              - internals/method_roots.ipynb
              - internals/method_robust.ipynb
              - internals/method_conditional.ipynb
              - internals/method_credits.ipynb
              - internals/method_conditional_errors.ipynb
              - internals/method_estimators.ipynb
              - internals/method_parametric_errors.ipynb
          - section: Inputs
            contents:
              - internals/inputs_datasets.ipynb
              - internals/inputs_frames.ipynb
              - internals/inputs_keeping.ipynb
              - internals/inputs_columns.ipynb
              - internals/inputs_typed.ipynb
              - internals/inputs_labels.ipynb
              - internals/inputs_readings.ipynb
              - internals/inputs_formulas.ipynb
              - internals/inputs_idioms.ipynb
              - internals/inputs_syntax.ipynb
              - internals/inputs_doubts.ipynb
              - internals/inputs_categories.ipynb
              - internals/inputs_transforms.ipynb
              - internals/inputs_expressions.ipynb
              - internals/inputs_evaluation.ipynb
              - internals/inputs_gaps.ipynb
              - internals/inputs_factors.ipynb
              - internals/inputs_expansion.ipynb
              - internals/inputs_terms.ipynb
              - internals/inputs_rows.ipynb
              - internals/inputs_new_values.ipynb
              - internals/inputs_widths.ipynb
              - internals/inputs_coding.ipynb
              - internals/inputs_outcome.ipynb
              - internals/inputs_dropping.ipynb
              - internals/inputs_panel.ipynb
              - internals/inputs_lags.ipynb
              - internals/inputs_effects.ipynb
              - internals/inputs_weights.ipynb
              - internals/inputs_design.ipynb
              - internals/inputs_grids.ipynb
              - internals/inputs_scenarios.ipynb
              - internals/inputs_clusters.ipynb
              - internals/inputs_halves.ipynb
              - internals/inputs_examples.ipynb
          - section: Results
            contents:
              - internals/results_figures.ipynb
              - internals/results_names.ipynb
              - internals/results_presentation.ipynb
              - internals/results_scales.ipynb
              - internals/results_legends.ipynb
              - internals/results_drawing.ipynb
              - internals/results_cells.ipynb
              - internals/results_latex.ipynb
              - internals/results_tables.ipynb
              - internals/results_bands.ipynb
              - internals/results_choices.ipynb
              - internals/results_estimation.ipynb
              - internals/results_diagnostics.ipynb
              - internals/results_coefficients.ipynb
              - internals/results_threshold.ipynb
              - internals/results_inference.ipynb
              - internals/results_comparison.ipynb
              - internals/results_errors.ipynb
              - internals/results_margins.ipynb
              - internals/results_indexes.ipynb
              - internals/results_views.ipynb
              - internals/results_direct.ipynb
              - internals/results_average.ipynb
              - internals/results_glance.ipynb
              - internals/results_plates.ipynb
              - internals/results_summary.ipynb
              - internals/results_tests.ipynb
              - internals/results_placebo.ipynb
              - internals/results_effect.ipynb
              - internals/results_prediction.ipynb
              - internals/results_fit.ipynb
              - internals/results_parametric_fit.ipynb
              - internals/results_parametric.ipynb
              - internals/results_explorer.ipynb
          - section: Studies
            contents:
              - internals/studies_calibration.ipynb
              - internals/studies_replication.ipynb
              - internals/studies_checkpoints.ipynb
              - internals/studies_files.ipynb
              - internals/studies_summaries.ipynb
              - internals/studies_runner.ipynb
              - internals/studies_backends.ipynb
              - internals/studies_recovery.ipynb
          - internals/command.ipynb
