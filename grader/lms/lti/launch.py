"""A launch: the platform sends a browser to sign in, and it comes back with a signed statement of who it is.

No cookie is used, since a frame may have none. What the library would keep in the browser is kept here instead,
under the `state` of one sign-in, and is dropped when it is first used.
"""

import secrets
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import parse_qs, urlsplit

from pylti1p3.cookie import CookieService
from pylti1p3.deployment import Deployment
from pylti1p3.message_launch import MessageLaunch
from pylti1p3.oidc_login import OIDCLogin
from pylti1p3.registration import Registration
from pylti1p3.request import Request
from pylti1p3.session import SessionService
from pylti1p3.tool_config.abstract import ToolConfAbstract

from grader.lms.lti.connection import Connection, asking, origin
from grader.lms.lti.people import CLAIM, Role, launcher, role_of
from grader.lms.lti.services import registration_of
from grader.lms.lti.tickets import Tickets
from grader.messages.errors import GraderError
from grader.messages.excerpts import excerpt
from grader.messages.message import Message
from grader.storage.lti_link import Person, Placement
from grader.storage.lti_tool import Platform, Tool

LAUNCH_PATH = "/lti/launch"
_SECONDS_TO_SIGN_IN, _SECONDS_OF_SKEW, _SECONDS_KEYS_KEPT = 600, 300, 600
_GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
_NAMES = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"

_UNKNOWN = Message("lti-issuer", 'This tool is not registered in "{issuer}" with the client ID "{client}".')
_STATE = Message("lti-state", "This sign-in has been used already, or has run out.")
_MALFORMED = Message("lti-malformed", "What the LMS sent is not an LTI 1.3 launch of an activity.")
_ISSUER = Message("lti-issuer", "The launch is not from the LMS that began the sign-in.")
_AUDIENCE = Message("lti-audience", "The launch is addressed to another tool.")
_NONCE = Message("lti-nonce", "The launch does not belong to this sign-in.")
_SIGNATURE = Message("lti-signature", "The launch does not carry the LMS's signature.")
_EXPIRED = Message(
    "lti-expired", "The launch has run out, or the clock of the LMS or of this server is wrong."
)
_DEPLOYMENT = Message(
    "lti-deployment",
    'The deployment "{deployment}" is not registered. If it is yours, give it to "grader lti register" '
    'with --deployment, and with --client-id "{client}".',
)


class LaunchRefused(GraderError):
    """A sign-in or a launch that is not believed."""


@dataclass(frozen=True)
class Launch:
    """What a platform has vouched for."""

    placement: Placement
    person: Person
    role: Role
    locale: str
    origins: tuple[str, ...]
    """The platform's sites, which may show our pages in a frame."""


@dataclass
class _Browser(Request, CookieService):
    """What the library takes for a browser: the fields of its request, its session and its cookies."""

    platform: Platform
    fields: Mapping[str, str]
    kept: dict[str, Any] = field(default_factory=dict)

    @property
    def session(self) -> dict[str, Any]:
        return self.kept

    def is_secure(self) -> bool:
        return True

    def get_param(self, key: str) -> str:
        return self.fields.get(key, "")

    def get_cookie(self, name: str) -> str | None:
        return self.kept.get(name)

    def set_cookie(self, name: str, value: str | int, exp: int | None = None) -> None:
        self.kept[name] = value


class _OnePlatform(ToolConfAbstract[Any]):
    """The library's configuration, holding only the platform that began a sign-in."""

    def __init__(self, tool: Tool, platform: Platform) -> None:
        self.registration, self._platform = registration_of(tool, platform), platform

    def find_registration_by_issuer(self, iss: str, *args: Any, **kwargs: Any) -> Any:
        return self.registration if iss == self._platform.issuer else None

    def find_registration_by_params(
        self, iss: str, client_id: str, *args: Any, **kwargs: Any
    ) -> Registration:
        raise NotImplementedError

    def find_deployment(self, iss: str, deployment_id: str) -> Deployment | None:
        return Deployment() if deployment_id in self._platform.deployments else None

    def find_deployment_by_params(self, *args: Any, **kwargs: Any) -> Deployment | None:
        raise NotImplementedError


class _Login(OIDCLogin[Any, Any, Any, Any, Any]):
    def get_redirect(self, url: str) -> Any:
        return url

    def _generate_nonce(self) -> str:
        """The library's own would show this computer's network card."""
        return secrets.token_hex(32)


class _Message(MessageLaunch[Any, Any, Any, Any]):
    def _get_request_param(self, key: str) -> str:
        return str(self._request.get_param(key))


class Launches:
    """The sign-ins that are under way, and the platforms' public keys."""

    def __init__(self) -> None:
        self._signing_in = Tickets[_Browser](_SECONDS_TO_SIGN_IN)
        self._keys = Tickets[Any](_SECONDS_KEYS_KEPT)

    def begin(self, tool: Tool, fields: Mapping[str, str]) -> str:
        """The platform's address to which a browser must now go. Raises LaunchRefused."""
        browser = _Browser(_platform_for(tool, fields), dict(fields))
        login = _Login(
            browser,
            _OnePlatform(tool, browser.platform),
            session_service=SessionService(browser),
            cookie_service=browser,
        )
        address = str(_checked(lambda: login.get_redirect_object(tool.address + LAUNCH_PATH), _MALFORMED))
        browser.fields = {}
        self._signing_in.put(parse_qs(urlsplit(address).query)["state"][-1], browser)
        return address

    def finish(self, tool: Tool, fields: Mapping[str, str]) -> Launch:
        """The launch that a browser has come back with. Raises LaunchRefused, or PlatformError for want of its keys."""
        if not (browser := self._signing_in.take(fields.get("state", ""))):
            raise LaunchRefused(_STATE)
        browser.fields, platform = fields, browser.platform
        config = _OnePlatform(tool, platform)
        message = _Message(browser, config, session_service=SessionService(browser), cookie_service=browser)
        # The library allows no difference between the clocks, and takes a launch that never expires.
        options: Any = {f"verify_{claim}": False for claim in ("aud", "exp", "iat", "nbf")}
        message.set_auto_validation(False).set_jwt_verify_options(options)
        _checked(message.validate_jwt_format, _MALFORMED)
        _checked(message.validate_state, _STATE)
        claims: Mapping[str, Any] = message.get_launch_data()
        _checked(lambda: claims["iss"] == platform.issuer, _ISSUER)
        _checked(lambda: _is_for(claims, platform.client_id), _AUDIENCE)
        _checked(message.validate_registration, _AUDIENCE)
        self._verify_signature(message, config.registration, platform)
        _checked(message.validate_nonce, _NONCE)
        _checked(lambda: _is_in_time(claims), _EXPIRED)
        deployment = excerpt(str(claims.get(f"{CLAIM}deployment_id", "")))
        _checked(
            message.validate_deployment, _DEPLOYMENT.fill(deployment=deployment, client=platform.client_id)
        )
        _checked(lambda: message.validate_message().is_resource_launch(), _MALFORMED)
        launch: Launch = _checked(lambda: _launch(platform, claims), _MALFORMED)
        return launch

    def _verify_signature(self, message: _Message, registration: Registration, platform: Platform) -> None:
        """A signature that the kept keys do not verify may be by a key that the platform has just brought in."""
        keys: Any = self._keys.get(platform.keys_url)
        if keys:
            registration.set_key_set(keys)
            if _outcome(message.validate_jwt_signature):
                return
        with asking(), Connection([platform.keys_url]) as connection:
            response = connection.get(platform.keys_url)
            response.raise_for_status()
            keys = {"keys": list(response.json()["keys"])}
        self._keys.put(platform.keys_url, keys)
        registration.set_key_set(keys)
        _checked(message.validate_jwt_signature, _SIGNATURE)


def _outcome(check: Callable[[], Any]) -> Any:
    """What a check gives, or None if it fails. Claims of the wrong shape make the library raise anything at all."""
    try:
        return check()
    except Exception:
        return None


def _checked(check: Callable[[], Any], refusal: Message) -> Any:
    if not (outcome := _outcome(check)):
        raise LaunchRefused(refusal)
    return outcome


def _platform_for(tool: Tool, fields: Mapping[str, str]) -> Platform:
    """A platform need not say which of its registrations it means."""
    issuer, client = fields.get("iss", ""), fields.get("client_id", "")
    found = [own for own in tool.platforms if own.issuer == issuer and client in ("", own.client_id)]
    if len(found) > 1:
        found = [own for own in found if fields.get("lti_deployment_id") in own.deployments]
    if len(found) != 1:
        raise LaunchRefused(_UNKNOWN.fill(issuer=excerpt(issuer), client=excerpt(client)))
    return found[0]


def _is_for(claims: Mapping[str, Any], client_id: str) -> bool:
    """The library reads only the first audience, and not the authorised party."""
    return claims["aud"] in (client_id, [client_id]) and claims.get("azp", client_id) == client_id


def _is_in_time(claims: Mapping[str, Any]) -> bool:
    now = time.time()
    has_begun = max(claims["iat"], claims.get("nbf", 0)) <= now + _SECONDS_OF_SKEW
    return bool(
        has_begun and now < claims["exp"] and now - claims["iat"] < _SECONDS_TO_SIGN_IN + _SECONDS_OF_SKEW
    )


def _launch(platform: Platform, claims: Mapping[str, Any]) -> Launch:
    course, activity, shown, grades, names = (
        claims.get(name) or {}
        for name in (
            f"{CLAIM}context",
            f"{CLAIM}resource_link",
            f"{CLAIM}launch_presentation",
            _GRADES,
            _NAMES,
        )
    )
    placement = Placement(
        issuer=platform.issuer,
        client_id=platform.client_id,
        deployment=claims[f"{CLAIM}deployment_id"],
        course_id=str(course.get("id", "")),
        activity_id=str(activity["id"]),
        course=str(course.get("title") or course.get("label") or ""),
        activity=str(activity.get("title") or ""),
        members_url=str(names.get("context_memberships_url") or ""),
        column_url=str(grades.get("lineitem") or ""),
        columns_url=str(grades.get("lineitems") or ""),
        scopes=tuple(map(str, grades.get("scope") or ())),
    )
    # The issuer of Canvas and of Blackboard is not the site that students see.
    sites = (platform.issuer, str(shown.get("return_url")), placement.members_url, placement.columns_url)
    person = launcher(claims)
    return Launch(
        placement,
        person,
        role_of(claims[f"{CLAIM}roles"], person),
        str(shown.get("locale") or claims.get("locale") or ""),
        tuple(sorted(set(filter(None, map(origin, sites))))),
    )
