add_library(undine_runtime INTERFACE)
target_include_directories(undine_runtime INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/runtime>)
target_compile_features(undine_runtime INTERFACE cxx_std_17)
set_target_properties(undine_runtime PROPERTIES EXPORT_NAME runtime)

add_library(undine_core STATIC)
undine_sources(undine_core *.cpp)
get_target_property(sources undine_core SOURCES)
list(FILTER sources EXCLUDE REGEX "/core/import/gdal/")
set_target_properties(undine_core PROPERTIES SOURCES "${sources}")
target_compile_definitions(undine_core PUBLIC UNDINE_VERSION="${PROJECT_VERSION}" UNDINE_DATA_FOLDER="${data_folder}")
# Qt Gui is here for QImage alone.
target_link_libraries(undine_core PUBLIC undine_runtime Qt6::Gui glm::glm
    PRIVATE OpenEXR::OpenEXR ZLIB::ZLIB libdeflate assimp::assimp draco::draco
            meshoptimizer::meshoptimizer Eigen3::Eigen
        FastFloat::fast_float)

if(MINGW)
    set(math_names ${PROJECT_SOURCE_DIR}/packaging/windows/math.def)
    add_custom_command(OUTPUT libsystem_math.a COMMAND ${CMAKE_DLLTOOL} -d ${math_names} -l libsystem_math.a
        DEPENDS ${math_names})
    target_sources(undine_core PRIVATE libsystem_math.a)
    target_link_libraries(undine_core PUBLIC ${CMAKE_CURRENT_BINARY_DIR}/libsystem_math.a)
endif()

# The flow's inner loops become vector code only where arithmetic may skip errno and traps. No result changes.
set_source_files_properties(flow/FlowTile.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
    COMPILE_OPTIONS "$<$<NOT:$<BOOL:${MSVC}>>:-fno-math-errno;-fno-trapping-math>")

# All that a cached entry can be computed by; see cmake/SolverVersion.cmake.
file(GLOB_RECURSE solver_sources CONFIGURE_DEPENDS
    base/* cache/* export/* flow/* formats/* look/* runtime/* shore/* terrain/*)
set(solver_version ${CMAKE_CURRENT_BINARY_DIR}/generated/solver_version.h)
add_custom_command(OUTPUT ${solver_version} VERBATIM
    COMMAND ${CMAKE_COMMAND} -DHEADER=${solver_version} "-DSOURCES=${solver_sources}"
        -DCOMPILER=${CMAKE_CXX_COMPILER_ID}-${CMAKE_CXX_COMPILER_VERSION}-${CMAKE_SYSTEM_PROCESSOR}
        -P ${PROJECT_SOURCE_DIR}/cmake/SolverVersion.cmake
    DEPENDS ${solver_sources} ${PROJECT_SOURCE_DIR}/cmake/SolverVersion.cmake)
target_sources(undine_core PRIVATE ${solver_version})
set_source_files_properties(cache/DiskCache.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
    INCLUDE_DIRECTORIES ${CMAKE_CURRENT_BINARY_DIR}/generated)

# GLM calls its test of a ray against a triangle experimental.
target_compile_definitions(undine_core PRIVATE GLM_ENABLE_EXPERIMENTAL)

# Draco's headers define macros with common names, which a batch would pass on to other files.
set_source_files_properties(formats/GltfAccessors.cpp formats/GltfFile.cpp formats/GltfUnpacking.cpp
    PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

undine_resources(undine_core shaders ${PROJECT_SOURCE_DIR}/shaders *)
undine_resources(undine_core presets ${PROJECT_SOURCE_DIR}/resources/presets *.json)
undine_resources(undine_core looks ${PROJECT_SOURCE_DIR}/resources/looks *.json)
undine_resources(undine_core templates ${PROJECT_SOURCE_DIR}/resources/templates *)
undine_resources(undine_core runtimes ${PROJECT_SOURCE_DIR}/resources/runtimes *)
undine_resources(undine_core runtime ${CMAKE_CURRENT_SOURCE_DIR}/runtime *.hpp)

# GDAL is in a module that only an import loads.
set_source_files_properties(import/GdalModule.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
    COMPILE_DEFINITIONS UNDINE_GDAL_MODULE="${module_folder}/undine_gdal${CMAKE_SHARED_MODULE_SUFFIX}")
if(UNDINE_GDAL)
    add_library(undine_gdal MODULE)
    undine_sources(undine_gdal import/gdal/*.cpp)
    target_link_libraries(undine_gdal PRIVATE undine_runtime Qt6::Core glm::glm GDAL::GDAL HDF5::HDF5)
    target_compile_definitions(undine_gdal PRIVATE UNDINE_DATA_FOLDER="${data_folder}")
    if(CMAKE_CXX_FLAGS MATCHES "fsanitize=address")
        target_compile_definitions(undine_gdal PRIVATE UNDINE_LEAK_SANITIZER)
    endif()
    set_target_properties(undine_gdal PROPERTIES PREFIX ""
        LIBRARY_OUTPUT_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/${module_folder})
    add_dependencies(undine_core undine_gdal)
    cmake_path(SET installed_folder NORMALIZE ${program_folder}/${module_folder}/.)
    install(TARGETS undine_gdal LIBRARY DESTINATION ${installed_folder})
endif()
