"""The estimator and its inference, on arrays. This layer knows nothing of pandas, formulas or plots."""
