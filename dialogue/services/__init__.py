"""Internet services that answer questions: the weather, the news and Wikipedia."""
