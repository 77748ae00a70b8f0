"""From the user's arguments to a sample, its grid, its clusters and its scenarios."""
