#include "kernel.h"

#include <string.h>

int main(void) {
    int n = read_size();
    int same = 0;
    char *last = NULL;
    for (int pass = 1; pass <= 100; pass++) {
        size_t length = 0;
        size_t capacity = 16;
        char *s = checked(malloc(capacity));
        for (int i = 1; i <= n; i++) {
            if (length == capacity) {
                capacity *= 2;
                s = checked(realloc(s, capacity));
            }
            s[length++] = (char)(97 + (i + pass / 2) % 26);
        }
        same += last && memcmp(s, last, length) == 0;
        free(last);
        last = s;
    }
    printf("%d", same);
    free(last);
}
