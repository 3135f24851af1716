"""The Gaussian engine: kriging, likelihoods and random fields."""
