find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS cli/*.cpp cli/*.h)
add_executable(colla ${sources})
target_compile_definitions(colla PRIVATE COLLA_VERSION="${PROJECT_VERSION}")
target_link_libraries(colla PRIVATE colla_core CLI11::CLI11 nlohmann_json::nlohmann_json)

if(COLLA_EDITOR)
    add_executable(colla-editor editor/main.cpp)
    target_link_libraries(colla-editor PRIVATE colla_ui)
endif()
