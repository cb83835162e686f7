"""The JSON Schemas with which editors complete and check YAML files. Run this module to refresh the bundled ones."""

import json
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema

from grader.bank.assignment import AssignmentSchema
from grader.bank.problem_schema import ProblemSchema
from grader.files.course import BUNDLED
from grader.files.writing import write_bytes

FOLDER = BUNDLED / "templates" / "starter" / "schemas"
SCHEMAS: dict[str, type[BaseModel]] = {"problem.json": ProblemSchema, "assignment.json": AssignmentSchema}


class _ForEditors(GenerateJsonSchema):
    """Without titles and defaults, which only repeat the key and the reference."""

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def default_schema(self, schema: Any) -> Any:
        return self.generate_inner(schema["schema"])


def schema_text(model: type[BaseModel]) -> str:
    schema = {"$schema": _ForEditors.schema_dialect} | model.model_json_schema(schema_generator=_ForEditors)
    return json.dumps(schema, ensure_ascii=False, indent=1) + "\n"


if __name__ == "__main__":
    for name, model in SCHEMAS.items():
        write_bytes(FOLDER / name, schema_text(model).encode())
