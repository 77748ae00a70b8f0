"""Tables and figures. This package knows no result class."""
