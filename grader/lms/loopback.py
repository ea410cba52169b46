"""The one place where an LMS may be reached without HTTPS."""

from ipaddress import ip_address


def is_loopback(host: str | None) -> bool:
    """Whether a host is this computer."""
    try:
        return host == "localhost" or ip_address(host or "").is_loopback
    except ValueError:
        return False
