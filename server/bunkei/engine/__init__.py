"""The chart, ranking, generation and post-generation. No I/O, and no language by name."""
