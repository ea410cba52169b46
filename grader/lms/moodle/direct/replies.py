"""The parts of Moodle's replies that are used, under Moodle's own names."""

from typing import Any

from pydantic import BaseModel, model_validator


class Reply(BaseModel):
    """Moodle leaves a field out, or makes it null or empty, to mean the same."""

    @model_validator(mode="before")
    @classmethod
    def _without_blanks(cls, data: Any) -> Any:
        if isinstance(data, dict):
            return {key: value for key, value in data.items() if value not in (None, "")}
        return data


class Token(Reply):
    """From login/token.php."""

    token: str


class SiteInfo(Reply):
    """Whose the token is."""

    userid: int
    fullname: str = ""


class Uploaded(Reply):
    """A file in a draft area. One that was refused has no area."""

    itemid: int = 0


class File(Reply):
    """A file of a submission, or of feedback."""

    filename: str
    filepath: str = "/"
    filesize: int
    fileurl: str

    @property
    def path(self) -> str:
        """Its place among its neighbours, from a slash."""
        return self.filepath + self.filename


class FileArea(Reply):
    """Files of one purpose."""

    files: list[File] = []


class Text(Reply):
    """What was typed into an editor. Format 1 is HTML."""

    text: str = ""
    format: int = 1


class Plugin(Reply):
    """One kind of submission or of feedback."""

    type: str
    fileareas: list[FileArea] = []
    editorfields: list[Text] = []

    @property
    def files(self) -> list[File]:
        """Those of all its areas."""
        return [file for area in self.fileareas for file in area.files]


class Submission(Reply):
    """One attempt. That of a group has no user."""

    userid: int = 0
    groupid: int = 0
    attemptnumber: int = 0
    timemodified: int = 0
    status: str
    plugins: list[Plugin] = []


class Grade(Reply):
    """The grade of one attempt, which is -1 until there is one."""

    userid: int = 0
    attemptnumber: int = 0
    grade: float = -1


class Flags(Reply):
    """What is set for one student."""

    userid: int
    extensionduedate: int = 0
    workflowstate: str = ""


class Mapping(Reply):
    """A student's participant number."""

    id: int
    userid: int


class Rows(Reply):
    """Whichever rows of an assignment were asked for."""

    submissions: list[Submission] = []
    grades: list[Grade] = []
    userflags: list[Flags] = []
    mappings: list[Mapping] = []


class Caveat(Reply):
    """A warning. Code 1 is a lack of rights, and 3 only says that there are no rows."""

    warningcode: str | int = ""


class Listing(Reply):
    """The rows of the assignments that were asked for."""

    assignments: list[Rows]
    warnings: list[Caveat] = []


class Group(Reply):
    """A group of the course."""

    id: int
    name: str = ""


class Groups(Reply):
    """The groups that the teacher may see."""

    groups: list[Group]


class User(Reply):
    """A participant. The site chooses which identifiers teachers see."""

    id: int
    fullname: str = ""
    email: str = ""
    username: str = ""
    idnumber: str = ""
    suspended: bool = False
    groups: list[Group] = []
    groupid: int = 0
    """The group that they hand in with."""
    groupname: str = ""


class Dates(Reply):
    """A participant's due date after any override, or 0."""

    duedate: int


class Method(Reply):
    """A rubric or a marking guide, if one is chosen."""

    method: str = ""


class Module(Reply):
    """An activity of a course."""

    course: int
    advancedgrading: list[Method] | None = None
    """Only those who may edit the activity are told."""


class ModuleReply(Reply):
    """From core_course_get_course_module."""

    cm: Module


class Config(Reply):
    """One setting of a kind of submission or feedback."""

    plugin: str
    subtype: str
    name: str
    value: str = ""


class Settings(Reply):
    """An assignment. Its `grade` is the maximum, or negative for a scale."""

    id: int
    cmid: int
    course: int
    name: str
    duedate: int = 0
    grade: float = 0
    teamsubmission: bool = False
    blindmarking: bool = False
    revealidentities: bool = False
    markingworkflow: bool = False
    attemptreopenmethod: str = ""
    maxattempts: int = 1
    configs: list[Config] = []


class Course(Reply):
    """A course, with its assignments."""

    fullname: str = ""
    assignments: list[Settings] = []


class Courses(Reply):
    """From mod_assign_get_assignments."""

    courses: list[Course]


class Feedback(Reply):
    """What the latest attempt was given."""

    grade: Grade | None = None
    plugins: list[Plugin] = []


class Attempt(Reply):
    """An attempt before the latest."""

    attemptnumber: int
    submission: Submission | None = None
    grade: Grade | None = None
    feedbackplugins: list[Plugin] = []


class LastAttempt(Reply):
    """Whether the latest attempt is graded."""

    gradingstatus: str = ""


class Status(Reply):
    """From mod_assign_get_submission_status."""

    lastattempt: LastAttempt = LastAttempt()
    feedback: Feedback | None = None
    previousattempts: list[Attempt] = []


class GradeItem(Reply):
    """One cell of the gradebook."""

    cmid: int = 0
    itemnumber: int = 0
    graderaw: float | None = None
    gradeislocked: bool = False
    gradeisoverridden: bool = False


class UserGrades(Reply):
    """One row of the gradebook."""

    gradeitems: list[GradeItem] = []


class Gradebook(Reply):
    """From gradereport_user_get_grade_items."""

    usergrades: list[UserGrades]


class PublicConfig(Reply):
    """How the site wants its mobile app to sign in. Type 1 is with a password."""

    typeoflogin: int = 1
    launchurl: str = ""
    identityproviders: list[object] = []


class PublicReply(Reply):
    """From the functions that need no sign-in."""

    data: PublicConfig = PublicConfig()
