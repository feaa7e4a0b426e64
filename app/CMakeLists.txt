find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS cli/*.cpp cli/*.h)
add_executable(colla ${sources})
colla_unite_folders(colla)
target_compile_definitions(colla PRIVATE COLLA_VERSION="${PROJECT_VERSION}")
target_link_libraries(colla PRIVATE colla_devices CLI11::CLI11 nlohmann_json::nlohmann_json)
# Parsing a command line needs no speed, and CLI11 is slow to optimise.
set_source_files_properties(cli/main.cpp PROPERTIES COMPILE_OPTIONS -O1)

add_executable(colla-mirex mirex/main.cpp)
target_compile_definitions(colla-mirex PRIVATE COLLA_VERSION="${PROJECT_VERSION}")
target_link_libraries(colla-mirex PRIVATE colla_core)

if(COLLA_EDITOR)
    add_executable(colla-editor editor/main.cpp)
    target_link_libraries(colla-editor PRIVATE colla_ui)
endif()
