"""How the tool and a platform come to know each other: by the platform's own request, or by hand."""

from collections.abc import Mapping
from typing import Any

from pylti1p3.dynamic_registration import DynamicRegistration
from pylti1p3.registration import Registration

from grader.lms.lti.connection import Connection, asking, origin
from grader.lms.lti.failures import PlatformError
from grader.lms.lti.launch import LAUNCH_PATH
from grader.lms.lti.services import GRADE_SCOPES, NAMES_SCOPE
from grader.storage.lti_tool import Platform, Tool

LOGIN_PATH, KEYS_PATH, REGISTER_PATH = "/lti/login", "/lti/keys", "/lti/register"
_TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
_PLATFORM = "https://purl.imsglobal.org/spec/lti-platform-configuration"
_BLACKBOARD = "https://developer.blackboard.com/api/v1"
# The issuer, and the addresses for signing in, for tokens and of the keys.
_KNOWN = {
    "moodle": ("{site}", "{site}/mod/lti/auth.php", "{site}/mod/lti/token.php", "{site}/mod/lti/certs.php"),
    "canvas": (
        "https://canvas.instructure.com",
        "{site}/api/lti/authorize_redirect",
        "{site}/login/oauth2/token",
        "{site}/api/lti/security/jwks",
    ),
    "blackboard": (
        "https://blackboard.com",
        f"{_BLACKBOARD}/gateway/oidcauth",
        f"{_BLACKBOARD}/gateway/oauth2/jwttoken",
        "https://developer.blackboard.com/.well-known/jwks.json",
    ),
    "brightspace": (
        "{site}",
        "{site}/d2l/lti/authenticate",
        "https://auth.brightspace.com/core/connect/token",
        "{site}/d2l/.well-known/jwks",
    ),
}


def usual_addresses(kind: str, site: str) -> dict[str, str]:
    """The fields of a Platform that follow from its kind. Those that need the site are left out if it is not given."""
    if kind == "canvas":
        # Only a Canvas that its institution hosts has addresses of its own.
        site = site if site and not origin(site).endswith(".instructure.com") else "https://sso.canvaslms.com"
    found = {
        name: pattern.replace("{site}", site.rstrip("/"))
        for name, pattern in zip(("issuer", "login_url", "token_url", "keys_url"), _KNOWN[kind], strict=True)
        if site or "{site}" not in pattern
    }
    return found | ({"audience": "https://api.brightspace.com/auth/token"} if kind == "brightspace" else {})


def key_set(tool: Tool) -> dict[str, Any]:
    """The tool's public key, as platforms fetch it."""
    return {"keys": [Registration.get_jwk(tool.public_key)]}


class _Registrar(DynamicRegistration):
    def __init__(self, tool: Tool, fields: Mapping[str, str]) -> None:
        self._address, self._fields = tool.address, fields
        self._sites = [self.get_openid_configuration_endpoint()]
        self._is_canvas = False

    def get_request_session(self) -> Connection:
        return Connection(self._sites)

    def get_openid_configuration_endpoint(self) -> str:
        return self._fields.get("openid_configuration", "")

    def get_registration_token(self) -> Any:
        return self._fields.get("registration_token")

    def get_openid_configuration(self) -> dict[str, Any]:
        about = super().get_openid_configuration()
        for name in ("authorization_endpoint", "token_endpoint", "jwks_uri", "registration_endpoint"):
            if not origin(about[name]):
                raise PlatformError("other-site", about[name])
        self._sites.append(about["registration_endpoint"])
        self._is_canvas = about[_PLATFORM].get("product_family_code") == "canvas"
        return about

    def lti_registration_data(self) -> dict[str, Any]:
        launch = self._address + LAUNCH_PATH
        own: dict[str, Any] = {
            "domain": self._address.partition("://")[2],
            "target_link_uri": launch,
            "claims": ["iss", "sub", "name", "given_name", "family_name", "email"],
            "messages": [{"type": "LtiResourceLinkRequest", "target_link_uri": launch}],
        }
        if self._is_canvas:
            own["https://canvas.instructure.com/lti/privacy_level"] = "public"
        return {
            "application_type": "web",
            "client_name": "grader",
            "response_types": self.response_types,
            "grant_types": self.grant_types,
            "token_endpoint_auth_method": "private_key_jwt",
            "initiate_login_uri": self._address + LOGIN_PATH,
            "redirect_uris": [launch],
            "jwks_uri": self._address + KEYS_PATH,
            "scope": " ".join([*GRADE_SCOPES, NAMES_SCOPE]),
            _TOOL: own,
        }

    def complete_registration(
        self, openid_configuration: dict[str, Any], openid_registration: dict[str, Any]
    ) -> Platform:
        about, reply = openid_configuration, openid_registration
        deployment = reply[_TOOL].get("deployment_id") or reply.get("deployment_id")
        audience = str(about.get("authorization_server") or "")
        return Platform(
            issuer=str(about["issuer"]),
            client_id=str(reply["client_id"]),
            deployments=(str(deployment),) if deployment else (),
            login_url=about["authorization_endpoint"],
            token_url=about["token_endpoint"],
            keys_url=about["jwks_uri"],
            audience=audience if origin(audience) else "",
        )


def register_dynamically(tool: Tool, fields: Mapping[str, str]) -> Platform:
    """Register the tool in the platform that sent these fields. Raises PlatformError."""
    with asking():
        platform: Any = _Registrar(tool, fields).register()
    assert isinstance(platform, Platform)
    return platform
