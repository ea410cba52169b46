"""Work that hundreds of tests would repeat to the same end, done once in each process.

The tests that run `python -m grader` in a process of its own go without any of this.
"""

import os
from functools import cache

import flask
import jinja2

from grader.bank import catalogue, load
from grader.shipped_files import shipped


def take_shortcuts(patch):
    # No test cuts the power.
    patch.setattr(os, "fsync", lambda descriptor: None)
    _compile_each_template_once(patch)
    _load_the_bank_once(patch)


class _CompiledTemplates(jinja2.BytecodeCache):
    """Keeps each template's code in memory, by its file."""

    def __init__(self):
        self.kept = {}

    def load_bytecode(self, bucket):
        bucket.code = self.kept.get((bucket.key, bucket.checksum))

    def dump_bytecode(self, bucket):
        self.kept[bucket.key, bucket.checksum] = bucket.code


def _compile_each_template_once(patch):
    compiled, create = _CompiledTemplates(), flask.Flask.create_jinja_environment

    def sharing(app):
        environment = create(app)
        environment.bytecode_cache = compiled
        return environment

    patch.setattr(flask.Flask, "create_jinja_environment", sharing)


def _load_the_bank_once(patch):
    """Only the shipped files are shared. A test's own problems, and those in a record, are loaded afresh."""
    bank, cases = shipped("problem_bank"), {}
    read, load_case = catalogue.read_yaml, load._load_case
    read_once = cache(read)

    def shared_case(name, source):
        if not source.name.startswith(str(bank)):
            return load_case(name, source)
        key = name, repr(source)
        if key not in cases:
            cases[key] = load_case(name, source)
        return cases[key]

    patch.setattr(
        catalogue,
        "read_yaml",
        lambda path, **how: (read_once if path.is_relative_to(bank) else read)(path, **how),
    )
    patch.setattr(load, "_load_case", shared_case)
