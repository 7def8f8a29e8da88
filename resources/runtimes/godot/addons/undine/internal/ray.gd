@tool
extends RefCounted
# Its code is now in generated/. The file stays, because the water.tscn of an older export lists it as a dependency.
