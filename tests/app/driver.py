"""Drive the instructor's app as a browser without scripts would, with each job done at once."""

import html
import io
import re

from grader.web.instructor.app import create_app
from grader.web.instructor.state import OpenCourse
from grader.workflows.course_folder import open_course
from tests.helpers import rows
from tests.toy import paper, toy_course

TOKEN = "a-token"


class App:
    def __init__(self, root):
        self.root, self.course = root, OpenCourse(open_course(root), apart=False)
        self.flask = create_app(self.course, TOKEN)
        self.flask.testing = True
        self.client = self.flask.test_client()
        self.key = re.search(r'name="_key" value="(\w+)"', self.get(f"/?token={TOKEN}"))[1]

    def get(self, address, status=200, **query):
        response = self.client.get(address, query_string=query or None, follow_redirects=True)
        assert response.status_code == status, words(response.text)
        return response.text

    def post(self, address, fields=None, status=200, **more):
        data = {"_key": self.key, **(fields or {}), **more}
        response = self.client.post(address, data=data, follow_redirects=True)
        assert response.status_code == status, words(response.text)
        return response.text

    def drop(self, name, files):
        uploads = [upload(path, content) for path, content in files.items()]
        return self.post(f"/a/{name}/collect", files=uploads)

    def choose(self, name, option, page=None):
        """Take an option of the case that the queue shows."""
        page = page or self.get(f"/a/{name}/decide")
        assert option in options(page), options(page)
        return self.post(f"/a/{name}/decide", option=option, case=list(set(values(page, "case"))))

    def grades(self, name):
        """What the app shows, by student."""
        place = next(place for place in self.course.folder.places() if place.name == name)
        results = self.course.marks(place).results.students
        return {result.student.id: (result.status, result.score) for result in results}


def toy_app(root, students=3, settings="", **options):
    """An app on a course in which the commands have issued the toy problem, as `week`."""
    course = toy_course(root / "week", students, settings, **options)
    return App(root), course


def answers(who, **changes):
    lines = (f'{who},{item},"{text}"\n' for item, text in paper(**changes).items())
    return "student_id,item,answer\n" + "".join(lines)


def upload(name, content):
    return io.BytesIO(content.encode() if isinstance(content, str) else content), name


def words(page):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", page)).split())


def values(page, field):
    return [html.unescape(value) for value in re.findall(rf'name="{field}" value="([^"]*)"', page)]


def options(page):
    """The words on each option's button, by its key."""
    found = re.findall(r'(?s)<button name="option" value="([^"]*)"[^>]*>(.*?)</button>', page)
    return {html.unescape(key): words(inside) for key, inside in found}


def overrides(course):
    return [
        {key: text for key, text in row.items() if text}
        for row in rows(course.out / "instructor" / "overrides.csv")
    ]
