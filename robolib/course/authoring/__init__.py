"""Exercises and assignments as their authors write them: reading, assembling and verifying."""
