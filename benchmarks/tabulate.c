// Prints the least time that a generated function takes over the points in a file, keeping every result as Basix does.
// Compile it beside generated.c, with -DDIMENSION and -DSIZE. Usage: tabulate POINTS COUNT
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

void generated(const double point[DIMENSION], double out[SIZE]);

int main(int count, char **arguments)
{
    FILE *file = count == 3 ? fopen(arguments[1], "r") : NULL;
    if (!file) return 2;
    size_t n = strtoul(arguments[2], NULL, 10);
    double *points = malloc(n * DIMENSION * sizeof *points), *out = malloc(n * SIZE * sizeof *out), least = 1e9;
    for (size_t i = 0; i < n * DIMENSION; i++)
        if (fscanf(file, "%lf", points + i) != 1) return 2;
    for (int run = 0; run < 7; run++) {
        clock_t start = clock();
        for (size_t i = 0; i < n; i++) generated(points + i * DIMENSION, out + i * SIZE);
        double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
        if (seconds < least) least = seconds;
    }
    printf("%g\n", least);
    return 0;
}
