"""The sweep through groups, and what other solvers make of the same packing problems."""
