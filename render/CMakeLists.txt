add_library(undine_render STATIC)
undine_sources(undine_render *.cpp)
target_link_libraries(undine_render PUBLIC undine_core Qt6::OpenGL)
