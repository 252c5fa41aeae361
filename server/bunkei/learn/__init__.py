"""Measuring a project against a corpus, and learning from one."""
