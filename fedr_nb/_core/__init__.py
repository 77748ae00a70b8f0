"""Row storage, linear solvers, parallel work and messages. This package knows nothing of statistics."""
