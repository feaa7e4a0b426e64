find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(colla_core STATIC ${sources})
target_include_directories(colla_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(colla_core
    PUBLIC fmt::fmt
    PRIVATE nlohmann_json::nlohmann_json pugixml::pugixml PkgConfig::libzip)
