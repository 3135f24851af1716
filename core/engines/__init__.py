"""Numerical methods: kriging, likelihoods, random fields and objects, and Markov chains."""
