"""Manifests, files, open buffers and the cache: a project as it stands at one revision."""
