/* Measuring the process's memory, and taking it away. */
#ifndef MEMORY_H
#define MEMORY_H

#include "harness.h"

#include <sys/resource.h>
#include <unistd.h>

enum { MEGABYTE = 1 << 20 };

static inline double peak_megabytes(void) {
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss / 1024.0;
}

#define CHECK_GROWTH(before, most)                                                                                     \
    check(HERE, peak_megabytes() - (before) <= (most), "memory grew by %.1f MB", peak_megabytes() - (before))

/* As `ulimit -v` does, leaving this much beyond what is in use. */
static inline void limit_address_space(int megabytes) {
    unsigned long pages = 0;
    FILE *file = fopen("/proc/self/statm", "r");
    CHECK(fscanf(file, "%lu", &pages) == 1 && fclose(file) == 0);
    rlim_t bytes = pages * sysconf(_SC_PAGESIZE) + megabytes * MEGABYTE;
    CHECK_EQUAL(setrlimit(RLIMIT_AS, &(struct rlimit){bytes, RLIM_INFINITY}), 0);
}

/* Returns a chain of every block that malloc can still give. */
static inline void **take_all_memory(void) {
    void **chain = NULL, **block;
    for (size_t size = MEGABYTE; size >= sizeof chain; size = size > 2048 ? size / 2 : size - sizeof chain)
        while ((block = malloc(size))) *block = chain, chain = block;
    return chain;
}

static inline void give_back(void **chain) {
    for (void **next; chain; chain = next) next = *chain, free(chain);
}

#endif
