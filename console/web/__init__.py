"""The web page: its server, who may use it, and what it is sent."""
