"""Covariances, critical values, confidence bands and tests, on arrays."""
