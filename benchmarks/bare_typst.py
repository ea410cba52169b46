"""The baseline for generate: Typst alone, on one core, compiling documents that are already laid out."""

import json
import os
import sys
from pathlib import Path

import typst

if __name__ == "__main__":
    os.environ["RAYON_NUM_THREADS"] = "1"
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    template, inputs = map(Path, sys.argv[1:])
    compiler = typst.Compiler(template, root=template.parent, ignore_system_fonts=True)
    for document in json.loads(inputs.read_text()):
        compiler.compile(
            output=inputs.with_suffix(".pdf"), sys_inputs=document, pdf_standards="a-2b", pdf_tags=False
        )
