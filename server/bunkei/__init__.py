"""Bunkei."""
