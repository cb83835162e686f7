from tests.web.conftest import serve

__all__ = ["serve"]
