"""The checks: one file a rule in `rules/`, and the linter that keeps their results up to date."""
