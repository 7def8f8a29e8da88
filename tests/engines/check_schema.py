"""check_schema.py SCHEMA: reads a JSON list of presets, and prints whether each meets the schema."""
import json
import sys
from pathlib import Path

from jsonschema import Draft7Validator

schema: dict = json.loads(Path(sys.argv[1]).read_bytes())
Draft7Validator.check_schema(schema)
for preset in json.load(sys.stdin.buffer):
    print(Draft7Validator(schema).is_valid(preset))
