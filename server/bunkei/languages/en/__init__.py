"""English, as a source and as a target language. docs/english.md describes its tokens, features and forms."""

from bunkei.languages.en.english import English

__all__ = ["English"]
