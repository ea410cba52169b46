"""A platform on a loopback port, which replays what a real Moodle 4.5 said to this tool.

It answers only requests like the recorded ones. Its launches have the recorded claims, signed anew with a key of its own.
"""

import html
import json
import re
import time
from threading import Thread
from urllib.parse import parse_qsl, urlsplit

import jwt
from cryptography.hazmat.primitives.asymmetric import rsa
from werkzeug import Request, Response
from werkzeug.serving import make_server

from tests.helpers import ROOT

DATA = ROOT / "tests" / "data" / "lti"
RECORDED = json.loads((DATA / "moodle-4.5.json").read_text("utf-8"))
CLIENT = RECORDED["launches"]["student"]["login"]["client_id"]
CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"
GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
NAMES = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"


def new_key():
    return rsa.generate_private_key(65537, 2048)


def claims_of(launch):
    return jwt.decode(RECORDED["launches"][launch]["id_token"], options={"verify_signature": False})


def hidden_form(action, fields):
    boxes = "".join(
        f'<input type="hidden" name="{name}" value="{html.escape(text)}">' for name, text in fields.items()
    )
    return f'<form method="post" action="{action}">{boxes}</form><script>document.forms[0].submit()</script>'


class Platform:
    def __init__(self):
        self.server = make_server("127.0.0.1", 0, self._answer, threaded=True)
        self.site = f"http://127.0.0.1:{self.server.port}/moodle"
        self.own_key = new_key()
        Thread(target=self.server.serve_forever, args=[0.02], daemon=True).start()
        self.reset()

    def reset(self):
        self.exchanges = self.here(RECORDED["exchanges"])
        self.members = self.exchanges["members"]["reply"]["members"]
        self.grades, self.scores, self.asked = {}, [], []
        self.faults = {}
        """By the name of an exchange, a function of the request that may give a reply in its place."""
        self.use_key(self.own_key, "first")

    def here(self, recorded):
        """The same data, with this platform's address in place of the real one."""
        return json.loads(json.dumps(recorded).replace(RECORDED["site"], self.site))

    def use_key(self, key, name):
        self.key, self.key_name = key, name
        public = jwt.algorithms.RSAAlgorithm.to_jwk(key.public_key(), as_dict=True)
        self.exchanges["keys"]["reply"]["keys"][0] |= {"n": public["n"], "kid": name}

    def login(self, account):
        return self.here(RECORDED["launches"]["student"]["login"]) | {"login_hint": account}

    def reply_to(self, address, changes=(), key=None):
        """The fields that a browser posts to the tool, once the tool has sent it to `address`. None drops a claim."""
        asked = dict(parse_qsl(urlsplit(address).query))
        assert address.startswith(f"{self.site}/mod/lti/auth.php?") and asked["response_mode"] == "form_post"
        account, now = asked["login_hint"], int(time.time())
        claims = self.here(claims_of({"17": "teacher", "18": "assistant"}.get(account, "student")))
        if account not in ("17", "18"):
            entry = next((own for own in self.members if own["user_id"] == account), None) or joiner(account)
            claims |= {name: entry[name] for name in ("name", "given_name", "family_name", "email")}
            claims[f"{CLAIM}lis"]["person_sourcedid"] = entry["lis_person_sourcedid"]
            claims[f"{CLAIM}ext"]["user_username"] = entry["ext_user_username"]
        claims |= {"sub": account, "nonce": asked["nonce"], "iat": now, "exp": now + 60} | dict(changes)
        claims = {name: value for name, value in claims.items() if value is not None}
        token = jwt.encode(claims, key or self.key, "RS256", {"kid": self.key_name})
        return {"id_token": token, "state": asked["state"]}

    @Request.application
    def _answer(self, request):
        if request.path.endswith("/view"):
            frame = f'<iframe title="tool" width="900" height="700" src="launch?{request.query_string.decode()}"></iframe>'
            return Response(frame, mimetype="text/html")
        if request.path.endswith("/launch"):
            form = hidden_form(f"{request.args['tool']}/lti/login", self.login(request.args["account"]))
            return Response(form, mimetype="text/html")
        if request.path.endswith("/auth.php"):
            return Response(
                hidden_form(request.args["redirect_uri"], self.reply_to(request.url)), mimetype="text/html"
            )
        for name, own in self.exchanges.items():
            ours = (own["method"], own["url"].partition("?")[0], own["accept"], own["type"])
            if ours == (request.method, request.base_url, request.headers["Accept"], request.content_type):
                self.asked.append(name)
                fault = self.faults.get(name, lambda _: None)(request)
                return fault or self._replay(name, own, request)
        return Response(status=404)

    def _replay(self, name, recorded, request):
        reply = recorded["reply"]
        if name == "token":
            claims = jwt.decode(
                request.form["client_assertion"], self.tool_key, ["RS256"], audience=request.url
            )
            assert claims["sub"] == CLIENT
        elif "services.php" in request.path and request.headers.get("Authorization") != "Bearer TOKEN":
            return Response(status=401)
        elif name == "score":
            score = request.json
            assert score.keys() == recorded["sent"].keys()
            assert re.fullmatch(r"[\d-]{10}T[\d:]{8}\.\d+\+00:00", score["timestamp"])
            self.scores.append(score["userId"])
            self.grades[score["userId"]] = (
                score["scoreGiven"] * 20 / score["scoreMaximum"],
                score["comment"],
            )
        elif name == "results":
            reply = [
                reply[0] | {"userId": account, "resultScore": grade, "comment": comment}
                for account, (grade, comment) in self.grades.items()
            ]
        return Response(
            json.dumps(reply) if reply != "" else "", recorded["status"], mimetype="application/json"
        )


def joiner(account):
    """Somebody who was not in the course when its list was recorded."""
    return {
        "name": f"Joiner{account} Placeholder",
        "given_name": f"Joiner{account}",
        "family_name": "Placeholder",
        "email": f"j{account}@example.com",
        "lis_person_sourcedid": f"J{account}",
        "ext_user_username": f"j{account}",
    }
