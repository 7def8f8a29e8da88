extends RefCounted
# Copies Godot's transforms into the structs of the generated code.

const VecScript := preload("generated/vec.gd")


static func put_axes(axes: VecScript._Axes, basis: Basis) -> void:
	axes.x = basis.x
	axes.y = basis.y
	axes.z = basis.z


static func put(pose: VecScript._Pose, placed: Transform3D) -> void:
	pose.origin = placed.origin
	put_axes(pose.axes, placed.basis)
