"""Where to sample next: what is at stake, where one may go, and the set that is worth most."""
