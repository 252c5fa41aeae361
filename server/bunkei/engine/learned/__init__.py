"""Translating with a learned dictionary, whose candidates are ranked by score."""
