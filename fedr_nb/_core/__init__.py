"""Threads, messages, row storage and linear solvers. This layer knows nothing of statistics."""
