# tests/sheet
