"""The two languages, and a sentence that exists in both."""

from typing import Literal, NamedTuple

Language = Literal["en", "es"]
LANGUAGES: tuple[Language, ...] = ("en", "es")


class Phrase(NamedTuple):
    en: str
    es: str

    def say(self, language: Language) -> str:
        return self.es if language == "es" else self.en

    def fill(self, **fields: object) -> "Phrase":
        """Put values into the `{fields}`. A value that is a Phrase goes in with the matching language."""

        def filled(language: Language) -> str:
            words = {name: v.say(language) if isinstance(v, Phrase) else v for name, v in fields.items()}
            return self.say(language).format(**words)

        return Phrase(filled("en"), filled("es"))
