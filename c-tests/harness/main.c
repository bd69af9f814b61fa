/* Runs the registered tests, or those whose "folder/file.c: name" contains the argument. A second argument names one
 * test to leave out. */
#include "harness.h"

static Test *first_test, **last_link = &first_test;

void register_test(Test *test) {
    *last_link = test;
    last_link = &test->next;
}

int main(int argc, char **argv) {
    const char *filter = argc > 1 ? argv[1] : "";
    int passed = 0, failed = 0;
    setvbuf(stdout, NULL, _IONBF, 0);
    for (const Test *test = first_test; test; test = test->next) {
        char title[200];
        snprintf(title, sizeof title, "%s: %s", test->file, test->name);
        if (!strstr(title, filter)) continue;
        if (argc > 2 && strcmp(test->name, argv[2]) == 0) {
            printf("LEFT OUT %s\n", title);
        } else if (run_isolated(test)) {
            passed++;
        } else {
            printf("FAILED %s\n", title);
            failed++;
        }
    }
    printf("%d passed, %d failed\n", passed, failed);
    return failed > 0 || passed == 0;
}
