"""Structure templates, learned by parsing both sides of a pair together."""
