"""The logit with fixed effects at each threshold, its bias and its influence functions, on arrays."""
