"""From the user's DataFrame and arguments to arrays. This layer knows nothing of results."""
