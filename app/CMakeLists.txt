add_library(undine_app STATIC)
foreach(folder cli dialogs document inland panels tools viewport weather widgets window)
    undine_sources(undine_app ${folder}/*.cpp ${folder}/*.h)
endforeach()
set_target_properties(undine_app PROPERTIES AUTOMOC ON)
target_link_libraries(undine_app PUBLIC undine_render Qt6::Widgets Qt6::OpenGLWidgets Qt6::Svg)
undine_resources(undine_app icons ${PROJECT_SOURCE_DIR}/resources/icons *.svg)
undine_resources(undine_app theme ${PROJECT_SOURCE_DIR}/resources/theme *.qss)

undine_resources(undine_app thumbnails ${PROJECT_SOURCE_DIR}/resources/thumbnails *.jpg)

add_executable(undine)
undine_sources(undine main.cpp)
target_link_libraries(undine PRIVATE undine_app)
