"""What a visitor's words are about: who they are, a message, or a matter that is not for them."""
