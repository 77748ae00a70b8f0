"""Calibrated processes, Monte Carlo studies and their checkpoints."""
