cmake_minimum_required(VERSION 3.11)
project(demo C)

find_package(OpenGL REQUIRED)
add_executable(demo ../../examples/demo.c ../../examples/picture.c)
target_link_libraries(demo OpenGL::GL m)
