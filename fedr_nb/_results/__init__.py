"""The result classes that the user gets back, with their summaries and figures."""
