/* Solves AX + XA' + I = 0 with FLINT, as a linear system for the upper triangle of X.
   Reads n and the rows of A; prints the seconds of the solve, then the first row of X. */
#include <stdio.h>
#include <time.h>

#include <flint/fmpq.h>
#include <flint/fmpq_mat.h>
#include <flint/fmpz_mat.h>

static long n;

static long unknown(long i, long j) {
  return i > j ? unknown(j, i) : i * n - i * (i + 1) / 2 + j;
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

int main(int count, char **arguments) {
  FILE *in = count == 2 ? fopen(arguments[1], "r") : NULL;
  if (in == NULL || fscanf(in, "%ld", &n) != 1) return 2;
  long size = n * (n + 1) / 2;
  fmpz_mat_t system, right;
  fmpq_mat_t x;
  fmpz_mat_init(system, size, size);
  fmpz_mat_init(right, size, 1);
  fmpq_mat_init(x, size, 1);
  for (long i = 0; i < n; i++) {
    fmpz_set_si(fmpz_mat_entry(right, unknown(i, i), 0), -1);
    for (long k = 0; k < n; k++) {
      long a;
      if (fscanf(in, "%ld", &a) != 1) return 2;
      for (long j = 0; j < n; j++) {
        fmpz *entry = fmpz_mat_entry(system, unknown(i, j), unknown(k, j));
        fmpz_add_si(entry, entry, i == j ? 2 * a : a);
      }
    }
  }
  double start = now();
  if (!fmpq_mat_solve_fmpz_mat(x, system, right)) return 3;
  printf("%f\n", now() - start);
  for (long j = 0; j < n; j++) {
    fmpq_print(fmpq_mat_entry(x, j, 0));
    printf("\n");
  }
  return 0;
}
