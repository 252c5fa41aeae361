"""Answers for editors, in our own types. Nothing here knows the protocol."""
