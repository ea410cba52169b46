"""What people read in place of the column names and codes that programs read."""

from grader.messages.language import Phrase

STATUSES = {
    "graded": Phrase("graded", "corregido"),
    "missing": Phrase("missing", "sin entrega"),
    "review": Phrase("review", "por revisar"),
}
VERDICTS = {
    "correct": Phrase("Correct", "Correctas"),
    "carried": Phrase("Carried", "Con arrastre"),
    "mistake": Phrase("Named mistake", "Error típico"),
    "wrong": Phrase("Wrong", "Incorrectas"),
    "blank": Phrase("Blank", "En blanco"),
    "unreadable": Phrase("Unreadable", "Ilegibles"),
    "overridden": Phrase("Set by hand", "Puestas a mano"),
}
EVIDENCE = {
    "fits-other-sheet": Phrase("Fits the other's sheet", "Encaja con la hoja del otro"),
    "shared-wrong-values": Phrase("Same wrong values", "Mismos valores erróneos"),
}
ALERTS = {
    "nearly-all-miss": Phrase(
        "Nearly everybody who answered missed it. Check its key and its wording.",
        "Lo han fallado casi todos los que han respondido. Revisa la solución y el enunciado.",
    ),
    "strong-miss": Phrase(
        "Students who did well on the rest missed it. Check its key and its wording.",
        "Lo han fallado estudiantes que han hecho bien el resto. Revisa la solución y el enunciado.",
    ),
}
TOO_FEW = Phrase("Too few students to rely on.", "Pocos estudiantes: dato poco fiable.")
HEADINGS = VERDICTS | {
    "student_id": Phrase("Student ID", "ID"),
    "name": Phrase("Name", "Nombre"),
    "status": Phrase("Status", "Estado"),
    "score": Phrase("Score", "Puntuación"),
    "max_score": Phrase("Out of", "Sobre"),
    "handed_in": Phrase("Handed in", "Entregado"),
    "late_penalty": Phrase("Late penalty", "Penalización por retraso"),
    "grade": Phrase("Grade", "Calificación"),
    "item": Phrase("Item", "Apartado"),
    "file": Phrase("File", "Archivo"),
    "reason": Phrase("Reason", "Motivo"),
    "detail": Phrase("Detail", "Detalle"),
    "before": Phrase("Before", "Antes"),
    "after": Phrase("After", "Después"),
    "label": Phrase("Question", "Pregunta"),
    "students": Phrase("Students", "Estudiantes"),
    "answered": Phrase("Answered", "Responden"),
    "difficulty": Phrase("Difficulty (1 = easy)", "Dificultad (1 = fácil)"),
    "discrimination": Phrase("Discrimination", "Discriminación"),
    "warning": Phrase("Warning", "Aviso"),
    "code": Phrase("Code", "Código"),
    "option": Phrase("Option", "Opción"),
    "picked": Phrase("Picked by", "La eligen"),
    "right_for": Phrase("Right for", "Correcta para"),
    "alpha": Phrase("Cronbach's alpha", "Alfa de Cronbach"),
    "other_id": Phrase("Other student", "Otro estudiante"),
    "evidence": Phrase("Evidence, not proof", "Indicio, no prueba"),
    "one_in": Phrase("By chance, 1 class in", "Por azar, 1 clase de cada"),
    "answers": Phrase("Answers", "Respuestas"),
    "fit_sheet": EVIDENCE["fits-other-sheet"],
    "shared_wrong": EVIDENCE["shared-wrong-values"],
}
