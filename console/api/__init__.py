"""The doors for other programs: the HTTP API and MCP.

`routes.py` is the HTTP door and `mcp_tools.py` is the other. Both are thin, over the same `operations.py`.
"""
