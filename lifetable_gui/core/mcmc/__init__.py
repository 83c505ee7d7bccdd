"""Sampling from a posterior by Markov chains."""
