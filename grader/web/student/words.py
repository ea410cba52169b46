"""What the pages say."""

from grader.messages.language import Language, Phrase

_WORDS = {
    "site": Phrase("Theory of Machines practice", "Práctica de Teoría de Máquinas"),
    "pick": Phrase(
        "Pick a problem. You get new numbers every time.", "Elige un problema. Cada vez tendrás datos nuevos."
    ),
    "other_language": Phrase("Español", "English"),
    "all_problems": Phrase("All problems", "Todos los problemas"),
    "another": Phrase("Another with new numbers", "Otro con datos nuevos"),
    "mark": Phrase("Mark my answers", "Corregir"),
    "use_link": Phrase(
        "Open the personal link that your instructor gave you.",
        "Abre el enlace personal que te ha dado tu profesor.",
    ),
    "answer_to": Phrase("Answer to", "Respuesta de"),
    "no_answer": Phrase("blank", "en blanco"),
    "check": Phrase("Check", "Comprobar"),
    "save": Phrase("Save", "Guardar"),
    "hand_in": Phrase("Hand in", "Entregar"),
    "download": Phrase("Download my answers", "Descargar mis respuestas"),
    "upload": Phrase("Load the file", "Cargar el archivo"),
    "file": Phrase(
        "Or fill the page from your answer file", "O rellena la página con tu archivo de respuestas"
    ),
    "solutions": Phrase("See the worked solutions", "Ver las soluciones"),
    "back": Phrase("Back to my sheet", "Volver a mi hoja"),
    "checks_left": Phrase("Checks left:", "Comprobaciones restantes:"),
    "correct": Phrase("✓ Right", "✓ Bien"),
    "carried": Phrase("✓ Follows from your earlier answer", "✓ Coherente con tu respuesta anterior"),
    "wrong": Phrase("✗ Wrong", "✗ Mal"),
    "unchecked": Phrase("– Not checked, but it will be marked", "– No se comprueba, pero sí se corregirá"),
    "no-checks-left": Phrase("– No checks left", "– No quedan comprobaciones"),
    "checked": Phrase(
        "Checked: {right} right, {wrong} wrong, {unreadable} unreadable. Checking does not hand in.",
        "Comprobado: {right} bien, {wrong} mal, {unreadable} ilegibles. Comprobar no es entregar.",
    ),
    "saved": Phrase("Saved. Saving does not hand in.", "Guardado. Guardar no es entregar."),
    "loaded": Phrase(
        "Answers loaded: {count}. Look them over, then hand in.",
        "Respuestas cargadas: {count}. Revísalas y después entrega.",
    ),
    "no_file": Phrase("Choose a file first.", "Elige antes un archivo."),
    "not_handed_in": Phrase("You have not handed in yet.", "Todavía no has entregado."),
    "handed_in": Phrase(
        "Handed in on {when}, receipt {number}: {count} answers. The last hand-in is the one that counts.",
        "Entregado el {when}, justificante {number}: {count} respuestas. Cuenta la última entrega.",
    ),
    "changed": Phrase("You have changed answers since then.", "Has cambiado respuestas desde entonces."),
    "unreadable": Phrase("These cannot be read: {items}.", "Estas no se pueden leer: {items}."),
    "extension": Phrase("Your own due date is {when}.", "Tu plazo termina el {when}."),
    "closed": Phrase("Handing in has closed.", "La entrega está cerrada."),
    "404": Phrase(
        "There is no such page. If this is your personal link, check it is whole, or ask your instructor for a new one.",
        "Esta página no existe. Si es tu enlace personal, comprueba que esté completo o pide uno nuevo a tu profesor.",
    ),
    "413": Phrase(
        "That is too large: the limit is 1 MB. Go back, and send the answer file alone.",
        "Es demasiado grande: el límite es 1 MB. Vuelve atrás y envía solo el archivo de respuestas.",
    ),
    "429": Phrase(
        "Too many requests, so this one did nothing. Wait a minute, then go back and try again.",
        "Demasiadas peticiones, así que esta no se ha atendido. Espera un minuto, vuelve atrás e inténtalo de nuevo.",
    ),
    "error": Phrase(
        "That could not be done, and nothing was handed in. Go back and try again, or tell your instructor.",
        "No se ha podido hacer, y no se ha entregado nada. Vuelve atrás e inténtalo de nuevo, o avisa a tu profesor.",
    ),
    "exam": Phrase("Exam", "Examen"),
    "linkages": Phrase("Linkages", "Mecanismos de barras"),
    "motion": Phrase(
        "Vectors, relative motion and bodies in space",
        "Vectores, movimiento relativo y sólidos en el espacio",
    ),
    "gears": Phrase("Gears", "Engranajes"),
    "cams": Phrase("Cams", "Levas"),
    "balancing": Phrase("Balancing", "Equilibrado"),
}


def words(language: Language) -> dict[str, str]:
    return {key: phrase.say(language) for key, phrase in _WORDS.items()}
