"""Exact covers: the short orbits are sampled, and the full ones are found by backtracking."""
