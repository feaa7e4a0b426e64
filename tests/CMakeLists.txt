add_library(colla_corpus STATIC support/corpus.cpp support/performer.cpp)
target_link_libraries(colla_corpus PUBLIC colla_core)

find_package(Threads REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS fit/*.cpp fit/*.h)
add_executable(colla-fit ${sources})
target_compile_options(colla-fit PRIVATE -fno-math-errno)
target_link_libraries(colla-fit PRIVATE colla_corpus Threads::Threads)

add_executable(colla-make-example support/make_example.cpp)
target_link_libraries(colla-make-example PRIVATE colla_corpus)
