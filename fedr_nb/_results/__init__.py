"""The objects that the user gets back, with their tables and plots. This layer knows nothing of studies."""
