add_library(undine_runtime INTERFACE)
target_include_directories(undine_runtime INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/runtime>)
target_compile_features(undine_runtime INTERFACE cxx_std_17)
set_target_properties(undine_runtime PROPERTIES EXPORT_NAME runtime)

add_library(undine_core STATIC)
undine_sources(undine_core *.cpp)
target_compile_definitions(undine_core PUBLIC UNDINE_VERSION="${PROJECT_VERSION}")
# Qt Gui is here for QImage alone.
target_link_libraries(undine_core PUBLIC undine_runtime Qt6::Gui Qt6::Concurrent glm::glm
    PRIVATE OpenEXR::OpenEXR TIFF::TIFF ZLIB::ZLIB assimp::assimp Eigen3::Eigen)

undine_resources(undine_core shaders ${PROJECT_SOURCE_DIR}/shaders *)
undine_resources(undine_core presets ${PROJECT_SOURCE_DIR}/resources/presets *.json)
undine_resources(undine_core templates ${PROJECT_SOURCE_DIR}/resources/templates *)
undine_resources(undine_core runtime ${CMAKE_CURRENT_SOURCE_DIR}/runtime *.hpp)
