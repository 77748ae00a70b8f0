"""Columns and labels of the user's DataFrame."""
