"""The sizes past which input is refused. docs/limits.md states them for users."""

MOST_FILE_BYTES = 256 * 2**20
MOST_SENTENCE_CHARACTERS = 50_000
MOST_ENTRY_CHARACTERS = 20_000
"""Of an entry, a test line or a use. It is below the limit of a sentence, so that every test line can be run."""
MOST_DEFINITION_CHARACTERS = 100_000
"""Of a template, a statement of a table, or a post-generator rule."""
MOST_TABLE_STATEMENTS = 10_000
MOST_MANIFEST_CHARACTERS = 1_000_000
MOST_NESTING = 64
"""Of groups in a table, elements in a rule, and values and keys in a manifest."""
MOST_EXPANDED_ENTRIES = 2_000_000
MOST_EXPANDED_CHARACTERS = 500_000_000
"""What templates may make of one file's rows."""
