/* Prints the least time that FLINT takes to invert a matrix, given in a file as its size and then its entries. */
#include <stdio.h>
#include <time.h>

#include <flint/fmpq_mat.h>

int main(int count, char **arguments)
{
    FILE *file = count == 2 ? fopen(arguments[1], "r") : NULL;
    long n;
    if (!file || fscanf(file, "%ld", &n) != 1)
        return 2;
    fmpq_mat_t matrix, inverse;
    fmpq_mat_init(matrix, n, n);
    fmpq_mat_init(inverse, n, n);
    for (long i = 0; i < n * n; i++) {
        char entry[200];
        if (fscanf(file, "%199s", entry) != 1 || fmpq_set_str(fmpq_mat_entry(matrix, i / n, i % n), entry, 10))
            return 2;
    }
    double least = 1e9;
    for (double total = 0; total < 2;) {
        clock_t start = clock();
        if (!fmpq_mat_inv(inverse, matrix))
            return 2;
        double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
        least = seconds < least ? seconds : least;
        total += seconds;
    }
    printf("%f\n", least);
    return 0;
}
