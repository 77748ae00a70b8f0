"""The estimators and their common protocol, on arrays."""
