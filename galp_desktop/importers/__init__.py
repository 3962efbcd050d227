"""From a file's facts to a model's input."""
