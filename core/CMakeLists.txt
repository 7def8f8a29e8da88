add_library(undine_core STATIC)
undine_sources(undine_core *.cpp)
target_include_directories(undine_core PUBLIC runtime)
target_compile_definitions(undine_core PUBLIC UNDINE_VERSION="${PROJECT_VERSION}")
# Qt Gui is here for QImage alone.
target_link_libraries(undine_core PUBLIC Qt6::Gui Qt6::Concurrent glm::glm
    PRIVATE OpenEXR::OpenEXR TIFF::TIFF ZLIB::ZLIB assimp::assimp Eigen3::Eigen)

undine_resources(undine_core shaders ${PROJECT_SOURCE_DIR}/shaders *)
undine_resources(undine_core presets ${PROJECT_SOURCE_DIR}/resources/presets *.json)
undine_resources(undine_core templates ${PROJECT_SOURCE_DIR}/resources/templates *)
undine_resources(undine_core runtime ${CMAKE_CURRENT_SOURCE_DIR}/runtime *.hpp)
