# tests/files
