"""A Prefect server on loopback that ends when its standard input closes, so that it never outlives emreg.

Run as a script. It prints its port once it is ready.
"""

import os
import socket
import sys
import threading
import time

_SHUTDOWN_LIMIT_S = 10


def _listener(preferred_port: int) -> socket.socket:
    try:
        return socket.create_server(("127.0.0.1", preferred_port))
    except OSError:
        return socket.create_server(("127.0.0.1", 0))


def main(preferred_port: int, scheduling: bool) -> None:
    listener = _listener(preferred_port)
    port = listener.getsockname()[1]
    # There is no password by default, so other sites' pages must not be let in.
    os.environ["PREFECT_SERVER_CORS_ALLOWED_ORIGINS"] = f"http://127.0.0.1:{port}"
    os.environ["PREFECT_SERVER_UI_API_URL"] = "/api"
    parent, sys.stdout = sys.stdout, sys.stderr

    import uvicorn
    from prefect.server.api.server import create_app

    app = create_app(ephemeral=not scheduling, final=True)
    server = uvicorn.Server(
        uvicorn.Config(app, log_level="error", lifespan="on", timeout_graceful_shutdown=2)
    )

    def follow_parent() -> None:
        while not server.started:
            time.sleep(0.02)
        try:
            print(port, file=parent, flush=True)
            os.read(sys.stdin.fileno(), 1)
        finally:
            server.should_exit = True
            time.sleep(_SHUTDOWN_LIMIT_S)
            os._exit(1)

    threading.Thread(target=follow_parent, daemon=True).start()
    server.run([listener])
    # Everything is saved by now, and unloading Prefect takes another second.
    os._exit(0 if server.started else 1)


if __name__ == "__main__":
    main(int(sys.argv[1]), sys.argv[2] == "scheduling")
