"""What people read in place of the column names and codes that programs read."""

from grader._language import Phrase

STATUSES = {
    "graded": Phrase("graded", "corregido"),
    "missing": Phrase("missing", "sin entrega"),
    "review": Phrase("review", "por revisar"),
}
HEADINGS = {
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
}
