"""The sizes past which input is refused. docs/limits.md states them for users."""

MOST_FILE_BYTES = 256 * 2**20
MOST_SENTENCE_CHARACTERS = 50_000
