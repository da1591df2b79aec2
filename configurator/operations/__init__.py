"""The public operations, each declared once with its inputs. Nothing here imports a web framework.

`questions`, `orders` and `uploads` hold the declarations. `api.respond` answers any request of the
HTTP API from them, with or without a server.
"""
