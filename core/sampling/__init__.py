"""The stream of realizations, and Markov chains."""
