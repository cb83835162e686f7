"""Problems and assignments: their YAML formats, and the checked models that every later stage reads."""
