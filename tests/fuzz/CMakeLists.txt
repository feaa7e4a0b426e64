add_library(colla_readers STATIC readers.cpp)
target_compile_definitions(colla_readers PRIVATE COLLA_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_compile_options(colla_readers PRIVATE -O0)
target_link_libraries(colla_readers PUBLIC colla_core)

# Without libFuzzer it is only compiled, so that it is kept in order.
if(COLLA_SANITIZE MATCHES fuzzer)
    add_executable(colla-fuzz main.cpp ../../lab/material/performer.cpp)
    target_link_options(colla-fuzz PRIVATE -fsanitize=fuzzer)
else()
    add_library(colla-fuzz OBJECT main.cpp)
    target_link_libraries(colla_readers PUBLIC colla_material)
endif()
target_link_libraries(colla-fuzz PRIVATE colla_readers)
