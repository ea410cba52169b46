"""Who may use the app: the person who has its token, in a page of the app itself, on this computer."""

import hmac
from urllib.parse import urlsplit

from flask import Flask, Response, abort, g, request

FORM_KEY = "_key"
_OWN_HOSTS = ("127.0.0.1", "localhost")
_OWN_PAGES = (
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    "form-action 'self'; frame-ancestors 'none'; base-uri 'none'"
)
# For sheets, reports, figures and students' files, which may run no script and fetch nothing.
INERT = {
    "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; "
    "form-action 'none'; frame-ancestors 'self'; base-uri 'none'"
}
_HEADERS = {
    "Content-Security-Policy": _OWN_PAGES,
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def guard(app: Flask, token: str) -> None:
    """Refuse every other request, before anything else looks at it."""
    # A browser sends its cookies to every port of this computer, so the cookie does not give away the key of the forms.
    cookie, form_key = (hmac.new(token.encode(), use, "sha256").hexdigest() for use in (b"cookie", b"form"))

    @app.before_request
    def admit() -> None:
        # A site whose name is made to point here still sends its own name.
        if urlsplit(f"//{request.host}").hostname not in _OWN_HOSTS:
            abort(403)
        if request.headers.get("Origin", request.host_url[:-1]) != request.host_url[:-1]:
            abort(403)
        g.has_token = _is(request.args.get("token"), token)
        if not (g.has_token or _is(request.cookies.get(_cookie_name()), cookie)):
            abort(403)
        if request.method not in ("GET", "HEAD") and not _is(request.form.get(FORM_KEY), form_key):
            abort(403)
        g.form_key = form_key

    @app.after_request
    def protect(response: Response) -> Response:
        for name, value in _HEADERS.items():
            response.headers.setdefault(name, value)
        if g.get("has_token"):
            response.set_cookie(_cookie_name(), cookie, httponly=True, samesite="Strict")
        return response


def _cookie_name() -> str:
    """Two courses may be open at once."""
    return f"grader-{request.host.partition(':')[2]}"


def _is(given: str | None, secret: str) -> bool:
    return hmac.compare_digest((given or "").encode("utf-8", "replace"), secret.encode())
