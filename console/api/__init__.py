"""The doors for other programs: the HTTP API and MCP."""
