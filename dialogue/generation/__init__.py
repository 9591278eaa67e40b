"""From a meaning to words: a personality's lines, small talk, questions, and chat models."""
