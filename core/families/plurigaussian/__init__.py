"""Categories that are set by latent Gaussian fields, and excursion sets."""
