"""What the words of a sentence show by themselves: its clauses, a feeling, a sum, another language."""
