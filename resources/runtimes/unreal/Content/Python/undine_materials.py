"""The materials of a preset. Shaders/UndineStages.ush has what they call."""
import unreal

from undine_graph import Graph, Pin, Preset

QUALITIES: list[str] = ["Low", "Medium", "High"]


def grid_of(graph: Graph) -> Pin:
    """A vertex's place in its grid. Half floats cannot hold that of a river's node in one part."""
    parts = {name: graph.node(unreal.MaterialExpressionTextureCoordinate, coordinate_index=index)
             for index, name in enumerate(["Cell", "Ring", "Remainder"])}
    return graph.formula("return float3(Cell + Remainder, Ring.x);", 3, parts)


def in_actor(graph: Graph, kind: type) -> Pin:
    return graph.node(unreal.MaterialExpressionTransformPosition, {"": graph.node(kind)},
                      transform_source_type=unreal.MaterialPositionTransformSource.TRANSFORMPOSSOURCE_WORLD,
                      transform_type=unreal.MaterialPositionTransformSource.TRANSFORMPOSSOURCE_LOCAL)


def constant(graph: Graph, value: float) -> Pin:
    return graph.node(unreal.MaterialExpressionConstant, r=value)


def displace(graph: Graph, offset: Pin) -> None:
    unreal.UndineMaterialLibrary.connect_world_position_offset(graph.material, offset[0])


def surface(preset: Preset, quality: str) -> unreal.Material:
    graph = Graph(preset, quality, quality, blend_mode=unreal.BlendMode.BLEND_MASKED, two_sided=True,
                  shading_model=unreal.MaterialShadingModel.MSM_SINGLE_LAYER_WATER,
                  refraction_method=unreal.RefractionMode.RM_PIXEL_NORMAL_OFFSET)
    grid = {"Grid": grid_of(graph)}
    row = graph.node(unreal.MaterialExpressionPreviousFrameSwitch, {"Current Frame": constant(graph, 0.0), "Previous Frame": constant(graph, 2.0)})
    displace(graph, graph.call("return UndineSurfaceOffset(Grid, Row);", 3, grid | {"Row": row}))

    carried = {name: graph.carried(graph.call(f"return UndineCarried(Grid, {part});", 4, grid))
               for part, name in enumerate(["Rest", "AlongX", "AlongZ", "Surf"])}
    at = {"Place": in_actor(graph, unreal.MaterialExpressionWorldPosition), "Facing": graph.node(unreal.MaterialExpressionTwoSidedSign)}
    seen = at | {"Eye": in_actor(graph, unreal.MaterialExpressionCameraPositionWS),
                 "Behind": graph.formula("return Beyond / Here;", 1, {"Beyond": graph.node(unreal.MaterialExpressionSceneDepthWithoutWater),
                                                                      "Here": graph.node(unreal.MaterialExpressionPixelDepth)})}
    from_eye = "undineEye = UndineFromActor(Eye);\n"
    outputs = {"BASE_COLOR": 3, "EMISSIVE_COLOR": 3, "NORMAL": 3, "SPECULAR": 1, "ROUGHNESS": 1, "OPACITY": 1, "OPACITY_MASK": 1}
    fields = ["BaseColor", "Emissive", "Normal", "Numbers.x", "Numbers.y", "Numbers.z", "Numbers.w"]
    shaded, _ = graph.call(from_eye + "FUndineSurface Surface = UndineSurfaceAt(UndineVertexOf(Place, Rest, AlongX, AlongZ, Surf), Behind, Facing);\n"
                           + "".join(f"Out{name} = Surface.{field};\n" for name, field in zip(outputs, fields)) + "return 0.0;",
                           1, seen | carried, {f"Out{name}": floats for name, floats in outputs.items()})
    for name in outputs:
        graph.connect((shaded, f"Out{name}"), name)
    graph.connect(constant(graph, 1.0 if quality == "Low" else 1.1), "REFRACTION")
    graph.node(unreal.MaterialExpressionSingleLayerWaterMaterialOutput, {
        "ScatteringCoefficients": graph.call("return UndineCoefficient(Place, Facing, 1.0);", 3, at),
        "AbsorptionCoefficients": graph.call("return UndineCoefficient(Place, Facing, 0.0);", 3, at),
        "ColorScaleBehindWater": graph.call(from_eye + "return UndineCaustics(Place, Behind, Facing);", 3, seen)})
    return graph.finish()


def spray(preset: Preset) -> unreal.Material:
    graph = Graph(preset, "Spray", "Medium", blend_mode=unreal.BlendMode.BLEND_TRANSLUCENT, two_sided=True)
    grid = {"Grid": grid_of(graph)}
    displace(graph, graph.call("return UndineSprayOffset(Grid);", 3, grid))
    graph.connect(graph.call("return foamColor;", 3, {}), "BASE_COLOR")
    graph.connect(graph.call("return UndineSprayOpacity(Corner, Look);", 1, {
        "Corner": graph.carried(graph.call("return undinePuffCorner(Grid.xzy);", 2, grid)),
        "Look": graph.carried(graph.call("return UndinePuffAt(Grid).look;", 4, grid))}), "OPACITY")
    return graph.finish()


def fall(preset: Preset) -> unreal.Material:
    graph = Graph(preset, "Fall", "Medium", blend_mode=unreal.BlendMode.BLEND_TRANSLUCENT, two_sided=True)
    grid = {"Grid": grid_of(graph)}
    displace(graph, graph.call("return UndineSprayOffset(Grid);", 3, grid))
    seen = {"Place": in_actor(graph, unreal.MaterialExpressionWorldPosition),
            "Corner": graph.carried(graph.call("return undinePuffCorner(Grid.xzy);", 2, grid)),
            "Look": graph.carried(graph.call("return UndinePuffAt(Grid).look;", 4, grid))}
    look = graph.call("return UndineFallLook(Place, Corner, Look);", 4, seen)
    graph.connect(graph.formula("return Seen.rgb;", 3, {"Seen": look}), "BASE_COLOR")
    graph.connect(graph.formula("return Seen.a;", 1, {"Seen": look}), "OPACITY")
    return graph.finish()


def underwater(preset: Preset) -> unreal.Material:
    # Unreal 5.4 renamed the place.
    places = unreal.BlendableLocation
    place = places.BL_SCENE_COLOR_AFTER_DOF if hasattr(places, "BL_SCENE_COLOR_AFTER_DOF") else places.BL_BEFORE_TONEMAPPING
    graph = Graph(preset, "Underwater", "Low", material_domain=unreal.MaterialDomain.MD_POST_PROCESS, blendable_location=place)
    color, _ = graph.node(unreal.MaterialExpressionSceneTexture, scene_texture_id=unreal.SceneTextureId.PPI_POST_PROCESS_INPUT0)
    graph.connect(graph.call("return UndineUnderwater(Color.rgb, -ToEye, Depth / max(dot(-ToEye, ResolvedView.ViewForward), 0.01));", 3, {
        "Color": (color, "Color"), "ToEye": graph.node(unreal.MaterialExpressionCameraVectorWS),
        "Depth": graph.node(unreal.MaterialExpressionSceneDepth)}), "EMISSIVE_COLOR")
    return graph.finish()


def self_test(preset: Preset) -> unreal.Material:
    graph = Graph(preset, "SelfTest", "Medium", shading_model=unreal.MaterialShadingModel.MSM_UNLIT, allow_negative_emissive_color=True)
    graph.connect(graph.call("return UndineChecked(At.x);", 3, {"At": graph.node(unreal.MaterialExpressionTextureCoordinate)}), "EMISSIVE_COLOR")
    return graph.finish()
