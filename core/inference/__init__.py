"""What the families share in fitting and checking a model: transforms, sample variograms and cross-validation."""
